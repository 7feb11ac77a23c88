// Sets a content.Report. Strings are shown as they are; only a Math, which holds no user text, is evaluated.

#import "drawing.typ": drawing

#let report = json(bytes(sys.inputs.data))

#let (navy, red, green, amber) = ("1F3864", "C00000", "2E6B1F", "8A5A00").map(rgb)
#let (muted, hair) = (luma(85), 0.3pt + luma(190))

// A word that is longer than tables.LONGEST_WORD may break anywhere.
#let long-word = regex("\S{19,}")
#let words(string) = if string.contains(long-word) {
  show long-word: word => word.text.clusters().map(box).join()
  string
} else { string }

// About how many lines some text takes. What is kept on one page must be sure to fit on it.
#let lines-in(string) = string.split("\n").len() + string.len() / 80

// One line, cut to its room. The first page gives it in full.
#let clipped(string) = layout(room => {
  let letters = string.replace(regex("\s+"), " ").clusters()
  let kept = calc.min(letters.len(), 160)
  let cut(count) = letters.slice(0, count).join() + if count < letters.len() { "…" }
  while kept > 0 and measure([#cut(kept)]).width > room.width { kept -= calc.ceil(kept / 30) }
  cut(kept)
})

#let title-block = {
  set text(size: 8pt)
  let field((label, value)) = grid(
    columns: (auto, 1fr),
    column-gutter: 4pt,
    text(fill: muted, label.clusters().slice(0, calc.min(label.clusters().len(), 14)).join()), clipped(value),
  )
  let (first, second, computed, computed-on, checked, checked-on) = report.title_block.map(field)
  let name = if report.firm == "" { report.title } else { report.firm + ": " + report.title }
  let page-number = context [Page #counter(page).get().first() of #counter(page).final().first()]
  table(
    columns: (1fr, 140pt, 112pt),
    stroke: 0.4pt + navy,
    inset: (x: 4pt, y: 3.5pt),
    table.cell(colspan: if report.job == "" { 2 } else { 1 }, text(fill: navy, weight: "bold", clipped(name))),
    ..if report.job != "" { (field(("Job number", report.job)),) },
    align(right, page-number),
    first, computed, computed-on,
    second, checked, checked-on,
    ..if report.stamp != "" {
      (table.cell(colspan: 3, fill: red, align: center, text(fill: white, weight: "bold", report.stamp)),)
    },
  )
}

#set document(title: report.title)
#set text(size: 9.5pt, lang: "en", ligatures: false, overhang: false)
#set page(
  paper: "us-letter",
  margin: (x: 0.7in, bottom: 0.8in, top: if report.stamp == "" { 1.2in } else { 1.4in }),
  header: title-block,
  header-ascent: 10pt,
  footer: text(size: 7pt, fill: muted, report.footer),
  background: if report.void { rotate(-50deg, text(size: 90pt, fill: rgb("F8DCDC"), weight: "bold")[NO RESULT]) },
)
#set par(spacing: 0.75em, leading: 0.5em)
#set heading(numbering: "1.1")
#show heading: set text(fill: navy)
#show heading.where(level: 1): it => block(
  width: 100%,
  above: 18pt,
  below: 8pt,
  inset: (bottom: 4pt),
  stroke: (bottom: 0.8pt + navy),
  sticky: true,
  text(size: 13pt, it),
)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 12pt, below: 6pt)
#show figure.caption: set text(size: 8.5pt)
#show figure: set block(above: 10pt, below: 12pt)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")

#let boxed(color, body) = block(
  width: 100%,
  inset: 6pt,
  fill: color.lighten(93%),
  stroke: (left: 2pt + color),
  outset: (left: -1pt),
  body,
)

#let anchored(name) = if name != "" [#metadata(name)#label("anchor:" + name)]

#let paragraph(it) = {
  let body = words(it.text) + anchored(it.anchor)
  if it.voice == "prose" { par(body) } else if it.voice in ("small", "caption") {
    block(above: 5pt, below: 6pt, sticky: it.voice == "caption", text(size: 7.5pt, fill: muted, body))
  } else if it.voice == "subject" {
    block(above: 9pt, below: 5pt, sticky: true, text(size: 9pt, weight: "bold", body))
  } else if it.voice == "remark" { par(text(size: 8.5pt, body)) } else if it.voice == "warning" { par(text(fill: amber, body)) } else if it.voice == "notice" {
    boxed(amber, body)
  } else { boxed(red, text(fill: red, weight: "bold", body)) }
}

#let verdict(it) = {
  let color = if it.passes { green } else { red }
  boxed(color, {
    par(text(size: 12pt, weight: "bold", words(it.headline)))
    par(text(size: 10pt, fill: color, weight: "bold", words(it.verdict)))
  })
}

#let page-of(name) = context {
  let found = query(label("anchor:" + name))
  if found != () { link(found.first().location(), str(found.first().location().page())) }
}

#let tones = (
  plain: it => it,
  strong: text.with(weight: "bold"),
  input: text.with(fill: rgb("0000C0")),
  default: text.with(style: "italic"),
  faint: text.with(fill: muted),
  alarm: text.with(fill: red, weight: "bold"),
  changed: it => highlight(fill: rgb("FFE699"), text(weight: "bold", it)),
  code: text.with(font: "DejaVu Sans Mono", size: 0.875em),
)

#let entry(it) = {
  if it.tone == "page" { page-of(it.text) } else { tones.at(it.tone)(words(it.text)) }
  if it.note != "" {
    linebreak()
    text(size: 0.875em, fill: muted, weight: "regular", words(it.note))
  }
}

#let values(it) = block(above: 6pt, below: 6pt, breakable: it.tall or it.rows.len() > 8, {
  set text(size: 8pt * it.scale)
  set par(leading: 0.4em)
  set table.cell(breakable: it.tall)
  let headed = it.header.len() > 0
  table(
    columns: it.widths.map(width => width * 1pt),
    align: (x, y) => (
      (if it.flush_right.at(x) { right } else { left }) + if headed and y == 0 { bottom } else { top }
    ),
    inset: (x, _) => {
      let follows-numbers = x > 0 and it.flush_right.at(x - 1) and not it.flush_right.at(x)
      (left: (if follows-numbers { 10pt } else { 3pt }) * it.scale, right: 3pt * it.scale, y: 3pt)
    },
    stroke: (x: none, y: hair),
    fill: (_, y) => if headed and y == 0 { rgb("E8ECF7") } else if y - int(headed) in it.marked { rgb("FFF4D6") },
    ..if it.fold > 0 { (table.vline(x: it.fold, stroke: 0.6pt + muted),) },
    ..if headed { (table.header(..it.header.map(title => text(weight: "bold", entry(title)))),) },
    ..it.rows.flatten().map(entry),
  )
})

#let equation(source) = math.equation(math.display(eval(source, mode: "math")))

// A form is kept whole where it fits on a line. Where it does not, its flat form wraps.
#let statement(it, room, indent: 12pt) = {
  let part(piece) = if type(piece) == str { words(piece) } else if piece.kind == "PageOf" { page-of(piece.anchor) } else if piece.kind == "Text" { box(entry(piece)) } else {
    let whole = equation(piece.stacked)
    if piece.stacked.len() < 40 or measure(whole).width <= room - 14pt { box(whole) } else { equation(piece.flat) }
  }
  let parts = it.parts.map(part)
  set text(size: 8pt, fill: muted) if it.remark
  set text(fill: red, weight: "bold") if it.alarm
  par(hanging-indent: indent, {
    if it.remark { parts.join() } else { parts.join(" ") }
    if it.after.len() > 0 {
      let after = text(size: 8pt, fill: muted, it.after.map(part).join())
      h(1.2em, weak: true)
      if measure(after).width < room - 14pt { box(after) } else { after }
    }
  })
}

#let meanings(symbols) = symbols.map(((symbol, meaning)) => [#equation(symbol.stacked)~=~#meaning]).join("; ")

#let working(it) = block(above: if it.title == "" { 0pt } else { 6pt }, below: if it.wide { 0pt } else { 6pt }, context {
  let title = {
    text(weight: "bold", words(it.title))
    if it.about != "" [#h(0.8em, weak: true)#text(fill: muted, it.about)]
    if it.clause != "" [#h(0.8em, weak: true)#text(fill: navy, "[" + it.clause + "]")]
  }
  let widest = calc.max(..it.rows.map(row => row.label.len()))
  let first = if it.wide { 102pt } else if widest == 0 { 8pt } else if widest <= 12 { 50pt } else { 80pt }
  let last = if it.wide { 116pt } else if it.rows.any(row => row.clause != "") { 106pt } else { 66pt }
  let room = 7.1in - first - last
  let source(row) = {
    set text(size: 7pt)
    text(fill: navy, row.clause)
    if row.cell != "" { h(0.8em, weak: true) + sym.zws + box(text(fill: muted, words(row.cell))) }
  }
  let cells(row) = if it.wide and row.label == "" {
    (grid.cell(colspan: 3, row.statements.map(line => statement(line, 7.1in, indent: 0pt)).join()),)
  } else {
    (text(size: 8pt, weight: if it.alone { "bold" } else { "regular" }, words(row.label)), row.statements.map(line => statement(line, room - 4pt)).join(), source(row))
  }
  set par(spacing: 4.5pt, leading: 3.5pt)
  let typed(line) = line.parts.filter(part => type(part) == str).join(default: "")
  let height(row) = lines-in(row.label) * 4 + row.statements.map(line => lines-in(typed(line))).sum()
  let tall = lines-in(it.title) > 6 or it.rows.any(row => height(row) > 24)
  set grid.cell(breakable: tall)
  let lines = it.rows.map(row => row.statements.len()).sum()
  let (opening, ..rest) = it.rows.map(cells)
  if it.wide and it.rows.first().label != "" { opening.at(0) += anchored(it.anchor) } else if it.wide {
    opening = (grid.cell(colspan: 3, opening.first().body + anchored(it.anchor)),)
  }
  show: block.with(breakable: tall or lines > 6)
  grid(
    columns: (first, room, last, 0pt),
    align: (x, _) => if x < 2 { left } else { right } + if it.wide and not tall { horizon } else { top },
    inset: (x, _) => (y: if it.wide { 2.8pt } else { 3.5pt }, right: (7pt, 4pt).at(x, default: 0pt)),
    stroke: (_, y) => if y > 0 or it.title == "" { (top: hair) },
    ..if it.title != "" { (if tall { grid.cell(colspan: 4, title) } else { grid.header(grid.cell(colspan: 4, title)) },) },
    ..opening,
    grid.cell(rowspan: calc.min(2, it.rows.len()), none), // so that the first row is not left alone on a page
    ..rest.enumerate().map(((number, row)) => if number == 0 { row } else { (..row, []) }).flatten(),
    ..if it.symbols != () { (grid.cell(colspan: 4, text(size: 8pt, fill: muted)[where #meanings(it.symbols).]),) },
  )
})

#let glossary(it) = block(breakable: false, spacing: 7pt, {
  set text(size: 8pt)
  [#text(weight: "bold", it.title) #text(fill: navy, "[" + it.clause + "]") \ ]
  meanings(it.symbols)
})

#let contents(it) = block(above: 14pt, below: 14pt, {
  text(size: 11pt, fill: navy, weight: "bold", it.title)
  outline(title: none, depth: 1)
})

#let chapter(it) = {
  if it.new_page { pagebreak(weak: true) }
  heading(level: it.level, words(it.text))
  anchored(it.anchor)
}

#let illustration(it) = figure(drawing(it, size: it.at("shrunk", default: 1)), caption: words(it.caption), kind: image)
#let set-off(body) = block(inset: (bottom: 3pt), width: 100%, breakable: false, body) // a working may follow with no space
#let abreast(drawings) = if drawings.len() != 4 and drawings.all(own => own.size.at(0) < 162) { 3 } else { 2 }

#let setters = (
  Heading: chapter,
  Paragraph: paragraph,
  Verdict: verdict,
  Table: values,
  Working: it => {
    let alone = it.rows.map(row => row.label) == (it.title,) and it.wide // then its one label serves as its title
    text(size: 8.5pt, working(it + (alone: alone, title: if alone { "" } else { it.title })))
  },
  Glossary: glossary,
  Contents: contents,
  Drawing: it => set-off(illustration(it)),
  Beside: it => for pair in it.drawings.chunks(abreast(it.drawings)) {
    set-off(grid(columns: (1fr,) * pair.len(), column-gutter: 14pt, ..pair.map(illustration)))
  },
)

#let in-turn(blocks) = for (previous, part) in ((kind: none), ..blocks).zip(blocks) {
  let body = setters.at(part.kind)(part)
  let introduces = previous.kind == "Heading" and part.kind == "Paragraph" and lines-in(part.text) < 8
  if introduces { block(sticky: true, spacing: 0.75em, body) } else { body }
}

#let seal = rect(width: 1.8in, height: 1.8in, stroke: 0.4pt + muted, {
  align(center + bottom, text(size: 7pt, fill: muted)[Seal and signature])
})

#let cover(it, blocks) = {
  let titles = {
    if report.firm != "" { block(below: 9pt, text(size: 13pt, weight: "bold", words(report.firm))) }
    text(size: 20pt, fill: navy, weight: "bold", words(report.title))
  }
  let logo = if report.logo != () { image(bytes(report.logo), width: 1.8in, height: 0.7in, fit: "contain") }
  place(hide(heading(numbering: none, outlined: false, bookmarked: true)[Cover]))
  block(above: 0pt, below: 10pt, inset: (top: 6pt), grid(columns: (1fr, auto), align: horizon, titles, logo))
  grid(columns: (1fr, auto), values(it.identity), if it.seal { seal })
  in-turn(blocks)
}

// To stay on one page, its drawings give up some size, and after that all of it gives up a little.
#let fitted(blocks, set-out) = layout(room => {
  let at(size) = block(width: room.width, set-out(blocks.map(part => part + (shrunk: size))))
  let part(size) = (room.height - 2pt) / measure(at(size)).height
  let sizes = if blocks.any(part => part.kind == "Drawing") { (1, 0.88, 0.76) } else { (1,) }
  let fitting = sizes.find(size => part(size) >= 1)
  if fitting != none { return at(fitting) }
  let size = sizes.at(1, default: 1)
  if part(size) < 0.78 { return at(1) }
  align(center, scale(part(size) * 100%, reflow: true, align(left, at(size))))
})

#let (first, ..rest) = report.blocks
#if first.kind == "Cover" { fitted(first.blocks, cover.with(first)) } else { rest.insert(0, first) }
#if rest != () and rest.first().kind == "Leaf" {
  pagebreak(weak: true)
  fitted(rest.remove(0).blocks, in-turn)
}
#in-turn(rest)
