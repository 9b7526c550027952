export const RENDER_HELP: string = `Usage: platen INPUT… [flags]   Draw HTML or Markdown: files, globs, URLs or -
       platen test --help      Compare pages with their baselines
       platen compare --help   Compare two PNGs

  platen page.html                                  writes page.png
  platen card.html -o card.jpg --width 1200 --height 630 --scale 2
  platen 'mail/*.html' --out-dir shots --width 600 --watch

Output  -o, --output FILE|-  --out-dir DIR  --format png|jpeg|webp|raw
        --quality 0-100 (JPEG, WebP)  --compression 0-9 (PNG)  --transparent
Area    --width 1280  --height 720  --[no-]full-page (on unless --height)
        --selector CSS  --clip X,Y,W,H  --scale 1
Style   --color-scheme light|dark  --media screen|print  --css FILE
        --no-css-extensions
Fonts   --font FILE|DIR  --system-fonts[=true|false|fallback]
        --text-renderer system|portable
Access  --root DIR  --base-url URL  --allow-net[=HOST,…]
        --timeout 30s  --limit NAME=N
Batch   --watch  --workers N  --shard I/N
Other   --strict (fail on a warning)  --quiet  --verbose  --version
        --dump dom|style|boxes|layout|paint

Exit status: 0 done, 1 a page failed, 2 a wrong call.`;

export const TEST_HELP: string = `Usage: platen test [PATH or GLOB…] [flags]

Compares each page with its baseline in __screenshots__/, or with the page that
its <link rel="match"> names. Reads platen.config.json if there is one.

  platen test                            writes the baselines that are missing
  platen test --update --prune           accepts changes, removes obsolete ones
  platen test mail --viewport 375,1280 --color-scheme light,dark --report out

Baselines  -u, --update  --prune
Variants   --viewport W[xH],…  --color-scheme light,dark  --mask CSS
Tolerance  --threshold 0-1  --max-diff-pixels N  --max-diff-pixel-ratio 0-1
Results    --report DIR (a web page)  --reporter junit|json[=FILE]
           --out-dir DIR (pictures of failures)  --quiet  --verbose
Running    --config FILE  --watch  --workers N  --shard I/N
Drawing    the Area, Style, Fonts and Access flags of platen --help; --strict

Exit status: 0 all passed, 1 a test failed or none was found, 2 a wrong call.`;

export const COMPARE_HELP: string = `Usage: platen compare A.png B.png [flags]

  platen compare before.png after.png --diff diff.png

--diff FILE                  write the differing pixels, in red
--threshold 0-1              how far two colours may be apart; by default, one
                             level of rounding
--max-diff-pixels N          how many pixels may differ
--max-diff-pixel-ratio 0-1   what share of the pixels may differ

Exit status: 0 they match, 1 they differ or cannot be read, 2 a wrong call.`;
