# Every commercial term, for request.csv. Both firms are fictitious, and every price is made up.
seller:
  name: Example Drives Ltd (fictitious)
  address: |
    1 Sample Street
    Exampleton EX1 1EX
customer: Sample Waterworks (fictitious)
number: Q-2026-0143
date: 2026-03-02
reference: RFQ 7731
logo: logo.png
footer: |
  Example Drives Ltd (fictitious) · Registered in Exampleton
  sales@example.com
discount: 10 + 5
freight: 180
packing: 45
tax: 8.1 %
round_to: 0.05
lead_time: 4 weeks
lines:
  - reference: 20
    discount: 5 + 2.5
    lead_time: from stock
  - reference: 50
    optional: true
  - reference: 70
    manual_price: 2950
    lead_time: 10 weeks
free_lines:
  - description: |
      Alignment on site
      With a laser, and a report for each pump.
    quantity: 7.5
    unit: h
    price: 95
    article: S-100
  - description: Alignment by your own fitters, with our tools on loan
    price: 240
    alternative_to: 8
locale: en_GB
