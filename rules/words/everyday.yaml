# Words that customers put around any designation. Every family uses this file.
format: 1
method: everyday-words

words:
  fillers: [size, sizes, Größe, Groesse, Gr, Baugröße, taille, dimension, type, Typ, Bauart, model, modèle, series, Baureihe,
            mm, inch, inches, in, Zoll, pouce, pouces, x, no, Nr, with, mit, avec, and, und, et, material, Werkstoff, matériau,
            sz, Nenngröße, NG, Form, Ausführung, version, design, de]
  everyday: [a, an, the, of, for, to, at, on, as, by, from, is, are, be, it, its, we, us, our, you, your, me, my, i, this, that,
             please, pls, kindly, quote, quotation, offer, send, need, needs, needed, require, required, want, would, could, can, like,
             order, price, prices, delivery, time, lead, stock, supply, deliver, new, old, existing, replacement, replace, spare,
             complete, have, has, do, one, two, three, four, five, six, urgent, urgently, asap, thanks, thank, dear, hello, hi,
             sir, madam, regards, best, per, each, customer, request, enquiry, inquiry, rfq, re, next, week, today, is, same, before,
             der, die, das, den, dem, des, ein, eine, einen, einer, eines, für, von, zu, zum, zur, bei, im, am, auf, wir, uns, ich, mir, sie,
             ist, sind, bitte, bitten, um, Angebot, Anfrage, anbieten, bieten, benötigen, brauchen, liefern, senden, Preis, Lieferzeit, Ersatz,
             unsere, unser, unseren, Ihr, Ihre, neu, neue, komplett, dringend, danke, hallo, Grüße, zwei, drei, vier,
             le, la, les, un, une, du, de, d, l, s, il, pour, sur, au, aux, à, nous, vous, je, notre, votre, nos, merci, plaît, svp, veuillez,
             devis, offre, prix, demande, besoin, avons, voudrions, souhaitons, envoyer, chiffrer, livrer, délai, rechange, complet,
             vielen, viele, Dank, Gruß, freundlichen, nach, gemäß, selon, suivant, according, unit, set,
             bonjour, cordialement, deux, trois, quatre]
  before_a_number: [qty, quantity, item, pos, position, line, order, ref, project, Menge, Anzahl, Stückzahl, Auftrag, Projekt, qté, quantité, repère, poste]
  after_a_number: [pcs, pc, piece, pieces, off, units, unit, ea, sets, set, Stück, Stk, Stck, pièce, pièces, unités,
                   days, weeks, Tage, Wochen, jours, semaines]
  # Words that turn the meaning of the text round or make it a choice.
  doubts: [not, without, instead, except, or, nicht, ohne, kein, keine, statt, anstatt, oder, pas, sans, sauf, ou,
           bigger, larger, smaller, than, größer*, kleiner*, supérieur*, inférieur*,
           spare part, spare parts, spares, parts for, Ersatzteil, Ersatzteile, pièce de rechange, pièces de rechange]
