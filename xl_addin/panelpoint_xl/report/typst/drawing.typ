// Draws what canvas.Drawing.as_data gives. Lengths are in points from the top left.

#let paint(hex) = if hex == "" { none } else { rgb(hex) }
#let pen(hex, width, dashed: false) = if hex == "" { none } else {
  (paint: rgb(hex), thickness: width * 1pt, dash: if dashed { "dashed" } else { "solid" }, join: "round")
}
#let spot(point) = (point.at(0) * 1pt, point.at(1) * 1pt)

#let lettering(mark) = {
  let words = box(
    fill: if mark.backed { rgb("FFFFFFD8") },
    inset: 1pt,
    {
      set par(leading: 0.4em)
      set align((right, center, left).at(int(mark.lean.at(0)) + 1))
      text(size: mark.size * 1pt, fill: rgb(mark.color), weight: if mark.bold { "bold" } else { "regular" }, mark.text)
    },
  )
  let size = measure(words)
  let (x, y) = spot(mark.at("at"))
  let (along, across) = mark.lean
  let leaning = place(
    dx: (along - 1) * size.width / 2,
    dy: (-across - 1) * size.height / 2,
    box(width: size.width + 1pt, height: size.height, words),
  )
  place(dx: x, dy: y, rotate(-mark.angle * 1deg, origin: top + left, box(width: 0pt, height: 0pt, leaning)))
}

#let draw(mark) = if mark.kind == "Path" {
  let (first, ..rest) = mark.points.map(spot)
  place(curve(
    fill: paint(mark.fill),
    stroke: pen(mark.color, mark.width, dashed: mark.dashed),
    curve.move(first),
    ..rest.map(curve.line),
    ..if mark.closed { (curve.close(mode: "straight"),) },
  ))
} else if mark.kind == "Disc" {
  let (x, y) = spot(mark.at("at"))
  let radius = mark.radius * 1pt
  place(dx: x - radius, dy: y - radius, circle(radius: radius, fill: paint(mark.fill), stroke: pen(mark.color, 0.5)))
} else { lettering(mark) }

#let swatch(color, look) = box(height: 0.65em, align(horizon, {
  if look == "area" { rect(width: 9pt, height: 6pt, fill: rgb(color), stroke: 0.3pt + gray) } else if look == "dot" {
    circle(radius: 2.2pt, fill: rgb(color))
  } else { line(length: 14pt, stroke: pen(color, 1.5, dashed: look == "dashed")) }
}))

#let drawing(data, size: 1) = {
  layout(room => {
    let (width, height) = spot(data.size)
    let sheet = box(width: width, height: height, {
      set align(top + left)
      data.marks.map(draw).join()
    })
    scale(calc.min(size, room.width / calc.max(width, 1pt)) * 100%, reflow: true, sheet)
  })
  set text(size: 8pt)
  data.legend.map(((color, meaning, look)) => box[#swatch(color, look) #meaning]).join(h(1.2em, weak: true))
}
