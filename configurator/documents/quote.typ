// The quote. All of its text arrives as data, in sys.inputs.
#let quote = json(bytes(sys.inputs.quote))
#let words = quote.words
#let ink = rgb("#24405E")
#let faint = rgb("#5A6470")
#let doubt = rgb("#9C1C14")
#let hair = 0.4pt + rgb("#C4CBD3")

#set document(title: words.title)
#set text(font: quote.fonts, size: 9pt, lang: quote.language)
#set par(leading: 0.5em)
#let footer-width = 174mm
#let own-footer = block(width: footer-width, align(center, text(7.5pt, fill: faint, quote.footer)))
#let page-footer = context {
  set text(7.5pt, fill: faint)
  set block(spacing: 2mm)
  if quote.footer != "" {
    line(length: 100%, stroke: hair)
    own-footer
  }
  let pages = words.page.replace("{page}", str(here().page())).replace("{pages}", str(counter(page).final().first()))
  block(width: 100%)[#words.title #h(1fr) #pages]
}
// A word too long for its column may break anywhere.
#show regex("[^\s\u{200B}]{32,}"): word => word.text.clusters().join("\u{200B}")
#show heading: set text(fill: ink)
#show heading.where(level: 1): set text(12pt)
#show heading.where(level: 2): set text(9pt)
// The foot of the page grows with the seller's footer.
#show: body => context {
  let room = if quote.footer == "" { 0mm } else { measure(own-footer).height + 4mm }
  set page(paper: "a4", margin: (x: 18mm, top: 18mm, bottom: 22mm + room), footer-descent: 6.6mm, footer: page-footer)
  body
}

#let logo = if quote.logo != none {
  let (data, width) = quote.logo
  block(below: 3mm, image(bytes(data), width: width * 1mm))
}
#let party(party, size) = if party != none {
  text(size, weight: "bold", party.name)
  for part in (party.address, party.contact).filter(part => part != "") [ \ #part]
}

#grid(
  columns: (1fr, 1fr),
  column-gutter: 10mm,
  row-gutter: 8mm,
  stack(spacing: 3.5mm, text(22pt, weight: "bold", fill: ink, words.quotation), text(11pt, fill: faint, quote.number)),
  align(right, logo + party(quote.seller, 11pt)),
  party(quote.customer, 10pt),
  align(right, grid(
    columns: 2,
    align: (left, right),
    column-gutter: 5mm,
    row-gutter: 0.6em,
    ..quote.facts.map(((label, value)) => (text(fill: faint, label), value)).flatten(),
  )),
)
#v(4mm)

#let discounted(..cells) = if quote.has_discounts { cells.pos() } else { () }
#let item(line) = {
  text(weight: "bold", fill: if line.offered { black } else { doubt }, line.title)
  if line.reference != "" { text(8pt, fill: faint)[#h(0.8em) #line.reference] }
  set text(8pt)
  if line.standing != "" [ \ #text(fill: ink, weight: "bold", line.standing)]
  if line.description != "" [ \ #line.description]
  if line.shares != "" [ \ #text(fill: faint, line.shares)]
  if line.particulars != "" [ \ #line.particulars]
}

#set table.cell(breakable: false)
#table(
  columns: (auto, 1fr, auto, auto, ..discounted(auto), auto),
  align: (column, row) => if column < 2 { left } else { right },
  inset: (x: 5pt, y: 5pt),
  stroke: (x: none, y: hair),
  fill: (column, row) => if row == 0 { ink },
  table.header(
    ..(words.line, words.description, words.quantity, words.unit_price, ..discounted(words.discount), words.amount).map(
      title => text(fill: white, weight: "bold", title),
    ),
  ),
  ..quote.lines.map(line => (
    line.position, item(line), line.quantity, line.unit_price, ..discounted(line.discount), line.amount,
  )).flatten(),
)

#block(breakable: false, width: 100%, align(right, {
  let (..sums, total) = quote.totals
  table(
    columns: 2,
    align: (left, right),
    inset: (x: 5pt, y: 3.5pt),
    stroke: none,
    ..sums.flatten(),
    table.hline(stroke: 0.8pt + ink),
    ..total.map(cell => text(10.5pt, weight: "bold", cell)),
  )
}))
#align(right, pad(x: 5pt, text(8pt, quote.total_remark)))

#if quote.points.len() > 0 [= #words.points]
#for (title, points) in quote.points {
  heading(level: 2, title)
  set text(8pt)
  for (lines, point) in points {
    // A long list of lines stands above its text, not beside it.
    let is-long = lines.len() > 60
    block(spacing: 0.9em, grid(
      columns: if is-long { (1fr,) } else { (27mm, 1fr) },
      gutter: (if is-long { 1.5mm } else { 3mm }),
      text(fill: faint, lines), point,
    ))
  }
}

#if quote.terms != "" [
  = #words.terms
  #text(8pt, quote.terms)
]

#v(3mm)
#text(7pt, fill: faint)[#quote.rounding #words.rules.]
