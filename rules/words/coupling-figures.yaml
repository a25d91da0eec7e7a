# How a text gives the duty of a coupling. Each input's label and `names` mark a figure too, and are not repeated here.
format: 1
method: coupling-figure-words

words:
  figures:
    # An input refuses kVA and Hz itself, and says why.
    - {input: power, units: [kW, MW, W, hp, bhp, PS, CV, ch, pk, kVA, kilowatt, kilowatts, horsepower]}
    - {input: speed, units: &speeds [rpm, r/min, rev/min, U/min, UpM, 1/min, /min, min-1, min⁻¹, min^-1, tr/min, t/min, giri/min, omw/min, tpm, rev per min, Umdr/min, giri, tours/min, obr/min, Hz]}
    - {input: torque, units: &torques [Nm, N m, N-m, N·m, N.m, kNm, kN m, kN·m, daNm, lb-ft, lbf-ft, lbft, lb ft, ft-lb, ft-lbs, ft lbs, lb-in, in-lb, in-lbs]}
    - {input: ambient, units: &temperatures [°C, ºC, ° C, ℃, degC, deg C, °F, ºF, ° F, degF, deg F]}
    - {input: max_speed, words: &at-most [max, maximum, maximal, maxi, up to, bis, máx, máximo, hasta, massimo, até, tot, maks], units: *speeds}
    - {input: peak_torque, words: [max, peak, max torque, maximum torque, Spitze, pointe, pico, picco, piek], units: *torques}
    - {input: ambient, words: *at-most, units: *temperatures}
    - {input: ambient, words: [ambient, ambiente, omgeving, otoczenie]}
    - {input: service_factor, words: [SF]}
    - {input: motor_frame, words: [IEC, NEMA, motor, moteur, motore, silnik, silnika, Baugröße, Motor BG, Motorbaugröße]}
    - {input: duty_class, words: [FEM, FEM group, class, Gruppe]}
    - {input: drive_shaft, words: [d1, motor side, drive side, motor end, Motorseite, motorseitig, Antriebsseite, antriebsseitig, côté moteur,
                                   lado motor, lado del motor, lato motore, lado do motor, motorzijde, strona silnika]}
    - {input: driven_shaft, words: [d2, pump side, driven side, machine side, gearbox side, gearbox shaft, Pumpenseite, pumpenseitig,
                                    Abtriebsseite, abtriebsseitig, Getriebeseite, getriebeseitig, Getriebewelle, côté pompe, côté machine,
                                    lado bomba, lado máquina, lato pompa, lato macchina, lado da bomba, pompzijde, strona pompy]}
    # With no side named, the first bore is that of the drive side.
    - input: [drive_shaft, driven_shaft]
      words: [Ø, ø, ⌀, ∅,
              bore, bores, bored, finish bore, finish bored, finished bore, hub bore, hub bores, shaft, shafts,
              Bohrung, Bohrungen, Bohr, Fertigbohrung, Fertigbohrungen, Nabenbohrung, gebohrt, fertiggebohrt, Welle, Wellen, Wellendurchmesser,
              alésage, alésages, alésé, alésés, arbre, arbres,
              agujero, agujeros, taladro, taladros, mandrinado, eje, ejes,
              foro, fori, forato, alesaggio, albero, alberi,
              furo, furos, furação, eixo, eixos,
              boring, boringen, geboord, asdiameter,
              otwór, otwory, otworem, otworami, wał, wały]
      suffixes: [H7, h6, j6, js6, k6, m6, n6]
      needed_by: [bored, finish bore, finish bored, finished bore, gebohrt, fertiggebohrt, Fertigbohrung, alésé, alésés, mandrinado,
                  forato, alesato, furado, geboord, rozwiercon*]
      excluded_by: [
        unbored, undrilled, pilot bore, pilot bored, rough bore, rough bored, prebored, pre-bored, without bore, no bore, not bored,
        ungebohrt, vorgebohrt, Vorbohrung, ohne Bohrung, ohne Fertigbohrung, nicht gebohrt,
        non alésé, non alésés, préalésé, préalésés, pré-alésé, sans alésage,
        sin mecanizar, sin agujero, sin taladro, sin mandrinar, pretaladrado, ciego,
        non forato, non forati, preforato, preforati, senza foro, grezzo,
        sem furo, sem furação, furo guia, pré-furado,
        ongeboord, voorgeboord, zonder boring,
        nierozwiercon*, niewiercon*, bez otworu, bez otworów]
    # Such words call for a look at the whole duty, so they set no shock class by themselves.
    - input: shock
      needed_by: [heavy shock, heavy shocks, severe shocks, starke Stöße, starken Stößen, schwere Stöße, chocs importants, chocs forts, forts chocs, choques fuertes,
                  fuertes choques, urti forti, forti urti, choques fortes, zware stoten, zware schokken, silne udary, silne uderzenia]
    - input: balancing
      excluded_by: [unbalanced, not balanced, ungewuchtet, nicht gewuchtet, non équilibré, sin equilibrar, non equilibrato, sem balanceamento,
                    ongebalanceerd, niewyważon*]

  # The order text promises H7, so a figure with another fit is refused.
  units: [Shore, Shore A, Shore D, Sh, ShA, ShD, kWh, E8, E9, F7, F8, G7, H8, H9, H11, J7, K7, M7, N7, P7, R7,
          starts, Schaltungen, Anläufe, démarrages, arranques, avviamenti, partidas por hora, rozruchów, załączeń, T frame, TS frame, TC frame,
          S frame, M frame, L frame]

  both: [both sides, both hubs, both ends, each side, beidseitig, beiderseits, beide Seiten, beide Naben, des deux côtés, deux côtés,
         ambos lados, entrambi i lati, ambos os lados, beide zijden, obustronnie]
  qualifiers: [
    motor side, drive side, pump side, driven side, machine side, gearbox side, outer, outside, starting, braking, stall, idle,
    Motorseite, motorseitig, Antriebsseite, antriebsseitig, Pumpenseite, pumpenseitig, Abtriebsseite, abtriebsseitig, Getriebeseite,
    getriebeseitig, außen*, Anlauf, côté moteur, côté pompe, extérieur, démarrage, lado motor, lado bomba, exterior, lato motore,
    lato pompa, esterno, motorzijde, pompzijde, zewnętrzn*]

  settings:
    - {input: element, value: Pb72, words: [Pb72, Pb 72, Perbunan 72, NBR 72, 72 Shore, 72 Shore A, 72 Sh, 72 ShA, 72 Sh A, Shore 72, Shore A 72]}
    - {input: element, value: Pb82, words: [Pb82, Pb 82, Perbunan 82, NBR 82, 82 Shore, 82 Shore A, 82 Sh, 82 ShA, 82 Sh A, Shore 82, Shore A 82]}
    - {input: element, value: Vk60D, words: [Vk60D, Vk 60 D, VkR60D, 60 Shore D, 60 ShD, 60 Sh D, Shore D 60]}
    - {input: element, value: VkR, words: [VkR, Vk R]}
    - {input: element, value: VkB, words: [VkB, Vk B]}
    - each: {hardness: [45, 50, 70]}
      input: element
      value: <hardness>
      words: [<hardness> Shore, <hardness> Shore A, <hardness> Sh, <hardness> ShA, <hardness> Sh A]
    - {input: balancing, value: G6.3, words: [G 6.3, Q 6.3]}
    - {input: balancing, value: G2.5, words: [G 2.5, Q 2.5]}
    # The catalogues balance to G 6.3 where no grade is asked for.
    - input: balancing
      value: G6.3
      unless_given: true
      words: [balanced, balancing, dynamically balanced, gewuchtet, ausgewuchtet, dynamisch gewuchtet, Wuchten, Wuchtung, Auswuchten, équilibré,
              équilibrage, equilibrado, equilibrato, equilibratura, bilanciato, balanceado, balanceamento, gebalanceerd, wyważon*]
    - {input: balancing_key, value: half, words: [half key, Halbkeil, Halbkeilwuchtung, demi-clavette, media chaveta, mezza chiavetta, meia chaveta, halve spie]}
    - {input: balancing_key, value: full, words: [full key, Vollkeil, Vollkeilwuchtung, clavette entière, chaveta entera, chiavetta intera, hele spie]}
    - {input: insulating, value: "yes", words: [insulating, insulated, electrically insulating, electrically insulated, isolierend*, elektrisch isolierend*,
                                                isolant, aislante, isolante, isolerend*, izolując*, isoliert~, elektrisch isoliert~, isolé électriquement, isolation électrique,
                                                aislado eléctricamente, aislamiento eléctrico, isolato elettricamente, isolamento elettrico, isolado,
                                                isolamento elétrico, geïsoleerd~, izolowan~, non-conductive, electrical insulation]}
    - input: driver
      value: multi-cylinder engine
      unless_given: true
      words: [diesel, diesel engine, gas engine, combustion engine, Dieselmotor~, Dieselantrieb, Gasmotor~, Verbrennungsmotor~, moteur thermique,
              motor de combustión, motore a scoppio, motor a combustão, verbrandingsmotor, silnik spalinowy, silnika spalinowego, diesla]
    - each: {poles: [2, 4, 6, 8]}
      input: poles
      value: <poles>
      words: [<poles> pole, <poles> poles, <poles> polig*, <poles> polos, <poles> poli, <poles> biegun*]
