seller:
  name: Example Drives Ltd (fictitious)
  address: [1 Sample Street, Exampleton]
  contact: sales@example.com
customer: Sample Waterworks (fictitious)
number: 0042
date: 2026-01-15
valid_days: 14
reference: RFQ 1
discount: 2
tax: 8.1 %
tax_name: MWST
terms: Ex works.
locale: de_DE
