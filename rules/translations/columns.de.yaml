# German, model-made: the names of the catalogues' columns, as the page lists them.
format: 1
translation: de

texts:
  bolt: Schraube
  bolts: Anzahl der Schrauben
  bolt hole: Schraubenloch
  screw: Schraube
  screws: Anzahl der Schrauben
  brake screw: Schraube des Bremsteils
  brake screws: Anzahl der Schrauben des Bremsteils
  holes: Anzahl der Löcher
  thread: Gewinde
  thread depth: Gewindetiefe
  grease thread: Schmieranschluss
  puller thread: Abziehgewinde
  puller circle: Lochkreis der Abziehgewinde
  pilot bore: Vorbohrung
  spline profile: Zahnwellenprofil
  sae code: SAE-Code
  seb size: SEB-Größe
  bore 101: max. Bohrung Teil 101
  bore 104: max. Bohrung Teil 104
  bore brake hub: max. Bohrung Bremsnabe
  bore spacer hub: max. Bohrung Nabe am Zwischenstück
  mass 101: Masse Teil 101
  mass 102 104: Masse Teile 102 und 104
  mass brake side: Masse Bremsseite
  mass flange: Masse Flansch
  mass spacer: Masse Zwischenstück
  mass spacer hub: Masse Nabe am Zwischenstück
  J brake side: Trägheitsmoment Bremsseite
  J flange: Trägheitsmoment Flansch
  J primary: Trägheitsmoment Primärseite
  J secondary: Trägheitsmoment Sekundärseite
  J spacer: Trägheitsmoment Zwischenstück
  J spacer hub: Trägheitsmoment Nabe am Zwischenstück
  J total: Trägheitsmoment gesamt
  D B inner: Innendurchmesser Bremsteil
  D B nominal: Nenndurchmesser Bremsteil
  D cardan: Durchmesser Gelenkwellenflansch
  D centring: Zentrierdurchmesser
  D flange: Flanschdurchmesser
  D holes: Lochkreis
  D screws: Lochkreis der Schrauben
  d brake hub: Durchmesser Bremsnabe
  d flange bore: Bohrung des Flansches
  d hole: Lochdurchmesser
  d outer: Außendurchmesser
  d spacer hub: Durchmesser Nabe am Zwischenstück
  L2 tolerance: Toleranz von L2
  S tolerance: Toleranz von S
  S3 tolerance: Toleranz von S3
  drum D: Trommel D
  drum D1: Trommel D1
  drum D4: Trommel D4
  drum S: Trommel S
  drum n min: Trommel n min.
  drum p: Trommel p
  drum t min: Trommel t min.
