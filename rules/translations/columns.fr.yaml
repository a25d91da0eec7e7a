# French, model-made: the names of the catalogues' columns, as the page lists them.
format: 1
translation: fr

texts:
  bolt: vis
  bolts: nombre de vis
  bolt hole: trou de vis
  screw: vis
  screws: nombre de vis
  brake screw: vis de la pièce de frein
  brake screws: nombre de vis de la pièce de frein
  holes: nombre de trous
  thread: filetage
  thread depth: profondeur du filetage
  grease thread: raccord de graissage
  puller thread: filetage d'extraction
  puller circle: cercle des filetages d'extraction
  pilot bore: préalésage
  spline profile: profil des cannelures
  sae code: code SAE
  seb size: taille SEB
  bore 101: alésage max. pièce 101
  bore 104: alésage max. pièce 104
  bore brake hub: alésage max. moyeu de frein
  bore spacer hub: alésage max. moyeu côté entretoise
  mass 101: masse pièce 101
  mass 102 104: masse pièces 102 et 104
  mass brake side: masse côté frein
  mass flange: masse bride
  mass spacer: masse entretoise
  mass spacer hub: masse moyeu côté entretoise
  J brake side: moment d'inertie côté frein
  J flange: moment d'inertie bride
  J primary: moment d'inertie côté primaire
  J secondary: moment d'inertie côté secondaire
  J spacer: moment d'inertie entretoise
  J spacer hub: moment d'inertie moyeu côté entretoise
  J total: moment d'inertie total
  D B inner: diamètre intérieur pièce de frein
  D B nominal: diamètre nominal pièce de frein
  D cardan: diamètre bride de cardan
  D centring: diamètre de centrage
  D flange: diamètre de la bride
  D holes: cercle de perçage
  D screws: cercle des vis
  d brake hub: diamètre moyeu de frein
  d flange bore: alésage de la bride
  d hole: diamètre des trous
  d outer: diamètre extérieur
  d spacer hub: diamètre moyeu côté entretoise
  L2 tolerance: tolérance de L2
  S tolerance: tolérance de S
  S3 tolerance: tolérance de S3
  drum D: tambour D
  drum D1: tambour D1
  drum D4: tambour D4
  drum S: tambour S
  drum n min: tambour n min.
  drum p: tambour p
  drum t min: tambour t min.
