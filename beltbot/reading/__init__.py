"""Text to a `Question`.

The grammar, in any letter case. Quoted words stand for their lists in `locales/*/words.toml`.

    message  = { value | label | mark | target | unit | section | separator | filler | unknown }
    value    = amount | amount ("-" | ".." | "to") amount | marking
    amount   = ["-"] number [unit ["."]] | whole unit number [smaller unit]        5' 6   1m20
    number   = whole [point digits] | point digits | [digits joiner] digits "/" digits
    whole    = digits | 1-3 digits { group 3 digits }
    point    = "." | ","                         one of them throughout a message
    group    = "," | "." | "'" | space           never the same as the point
    joiner   = space | "-" | "." | "and"                                           4 1/2  4-1/2
    label    = "label" ["1" | "2"] ["=" | ":"]   before or after its value
    mark     = "crossed" | "open" | "outside" | "datum" | "section"
    target   = ("to" | "in") unit                the unit of the answer
    separator = "," | ";" | "x" | "*" | "/" | "and" | "stop" | a line break

Sections and markings are in `beltbot.catalog.markings`.

The grammar is ambiguous on purpose, and one mechanism settles it:

1. `scanner` lists every term that can begin at each place, each with a `Doubt`.
2. `search` joins terms into readings of the whole text, the least doubtful first.
3. `labels` ties each label to a value, in every way that makes sense, giving `Sheet`s.
4. A kind of question fills itself from a sheet, using all of it, and is solved.
5. `choice` takes the best reading that is physically possible, or asks if several are as good.
"""
