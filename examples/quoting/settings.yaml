# Both firms are fictitious.
seller:
  name: Example Drives Ltd (fictitious)
  address: |
    1 Sample Street
    Exampleton EX1 1EX
  contact: sales@example.com
customer:
  name: Sample Waterworks (fictitious)
  address: |
    Purchasing
    2 Specimen Road
    Sampleford SA2 2SA
number: Q-2026-0142
date: 2026-03-02
valid_days: 30
reference: RFQ 7731
discount: 3 %
tax: 19 %
terms: |
  Delivery ex works. Payment within 30 days.
  All prices in this example are made up.
locale: en_GB
