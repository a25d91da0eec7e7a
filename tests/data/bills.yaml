# Expected values are model-labelled from the catalogues.
- {text: S-BT 100 200-75, quantity: 3, parts: {'200': 3, '204': 3, '500': 3, '020': 3, fasteners: 18}}
- {text: S-St 300, quantity: 1, parts: {'200': 2, '020': 1, fasteners: 0}}
- {text: SDD-5 100, quantity: 1, parts: {'361': 2, '020': 1, fasteners: 18}}
- {text: SDDL-5-BS 145 355-30, quantity: 2, parts: {'368': 2, '369': 2, '505': 2, '020': 2, fasteners: 36}}
- {text: SV 200, quantity: 1, parts: {'260': 1, '230': 1, '020': 1}}
- {text: BHDDV-BS 240 560-30, quantity: 3, parts: {'411': 3, '423': 3, '434': 6, '408': 3, '043': 3, '505': 3}}
- {text: BHDD 300 reinforced, quantity: 1, parts: {'424': 2, '411': 0, '434': 2}}
- {text: G 148, quantity: 5, parts: {'101': 5, '102': 5, '104': 5, '010': 5}}
