"""The words of price lists, in English, German, French, Spanish, Italian, Portuguese, Dutch and Polish."""

import re
import unicodedata

from configurator.reading.sheets import headers

_WORD = re.compile(r"[^\W\d_]+|\d+(?:[.,]000)*|[€£$¥%+/]")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def simplified(text: str) -> str:
    """The text in small letters with no accents."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def spaced(text: str) -> str:
    """The simplified words, numbers and money signs of a text, with one blank between each two."""
    return " ".join(_WORD.findall(simplified(text)))


def any_of(phrases: str) -> str:
    """A pattern for any of these phrases as whole words of a spaced text. A * stands for any further letters."""
    patterns = set()
    for phrase in phrases.split(","):
        for spelling in (phrase, phrase.translate(_UMLAUTS)):
            pieces = [re.escape(spaced(piece)) for piece in spelling.split("*")]
            patterns.add(r"[^\W\d]*".join(pieces))
    longest_first = sorted(patterns, key=lambda pattern: (-len(pattern), pattern))
    return rf"(?<!\S)(?:{'|'.join(longest_first)})(?!\S)"


def _finder(phrases: str) -> re.Pattern[str]:
    """Finds any of these phrases in a spaced text."""
    return re.compile(any_of(phrases))


# Whole headers. Those of prices are put together from the words further down.
FIELDS = headers.vocabulary(
    {
        "designation": f"{headers.DESIGNATION}, designación, denominación, acoplamiento, producto, designazione, "
        "denominazione, giunto, prodotto, designação, acoplamento, produto, aanduiding, benaming, koppeling, "
        "oznaczenie, sprzęgło",
        "family": "family, series, Familie, Baureihe, famille, familia, famiglia, rodzina",
        "size": "size, Größe, Baugröße, taille, tamaño, grandezza, taglia, tamanho, grootte, maat, rozmiar, wielkość",
        "part": f"{headers.PART}, pieza, n° de pieza, parte, ricambio, peça, onderdeel, część, nr części",
        "variant": "variant, Variante, wariant",
        "surcharge": "surcharge, Zuschlag, Aufpreis, supplément, recargo, suplemento, supplemento, sovrapprezzo, "
        "sobretaxa, toeslag, meerprijs, dopłata",
        "when": "when, condition, Bedingung, condición, condizione, condição, voorwaarde, warunek",
        "factor": "multiplied by, multipliziert mit, multiplié par, multiplicado por, moltiplicato per, "
        "vermenigvuldigd met, pomnożone przez",
        "from": "from quantity, from qty, from, min quantity, minimum quantity, min qty, quantity, qty, ab, von, "
        "ab Menge, Menge ab, ab Stück, Staffel, Staffelmenge, Mindestmenge, Menge, à partir de, quantité, "
        "quantité minimum, cantidad, cantidad mínima, desde, quantità, quantità minima, da, quantidade, "
        "quantidade mínima, aantal, vanaf, vanaf aantal, ilość, od ilości, ilość od, od",
        "to": "to quantity, to qty, to, up to, max quantity, maximum quantity, max qty, bis, bis Menge, Menge bis, "
        "jusqu'à, quantité maximum, hasta, cantidad máxima, fino a, quantità massima, até, quantidade máxima, tot, "
        "tot aantal, do ilości, ilość do, do",
        "per": "PE, per, price unit, pricing unit, price per, price basis, price quantity, Preiseinheit, Preis-Einh, "
        "Preisbasis, Preis per, Preis pro, Preis je, Preismenge, pro, je, unité de prix, prix pour, prix par, "
        "unidad de precio, precio por, unità di prezzo, prezzo per, unidade de preço, preço por, prijseenheid, "
        "prijs per, jednostka ceny, jednostka cenowa, cena za",
        "unit": "unit, UoM, UM, unit of measure, ME, Einheit, Mengeneinheit, unité, unidad, unità, unità di misura, "
        "unidade, eenheid, jednostka, jednostka miary, jm",
        "valid_from": "valid from, valid since, effective from, effective date, effective, start date, start, "
        "date from, from date, gültig ab, gültig von, gültig vom, gültig seit, Beginn, Startdatum, valable du, "
        "valable à partir du, valable à partir de, valide du, date de début, début de validité, válido desde, "
        "vigente desde, fecha de inicio, fecha inicio, valido dal, valido da, data inizio, inizio validità, "
        "válido de, válido a partir de, data de início, geldig vanaf, geldig van, ingangsdatum, ważne od, ważna od, "
        "ważny od, obowiązuje od, data od",
        "valid_until": "valid until, valid to, valid till, valid through, valid thru, until, expires, expiry, "
        "expiry date, expiration date, end date, end, date to, to date, gültig bis, Ende, Enddatum, Ablaufdatum, "
        "valable jusqu'au, valable jusqu'à, valable au, valide jusqu'au, date de fin, fin de validité, válido hasta, "
        "vigente hasta, fecha de fin, fecha fin, valido fino al, valido fino a, valido al, data fine, scadenza, "
        "fine validità, válido até, data de fim, geldig tot, geldig t/m, geldig tot en met, einddatum, ważne do, "
        "ważna do, ważny do, obowiązuje do, data do",
        "validity": "validity, valid, validity period, period, Gültigkeit, gültig, Zeitraum, validité, validez, "
        "vigencia, validità, validade, geldigheid, ważność, okres ważności",
        "currency": "currency, curr, Währung, Whg, devise, monnaie, moneda, divisa, valuta, moeda, munt, waluta",
        "name": "description, name, type, item, article, Beschreibung, Benennung, Kurztext, Typ, Artikel, libellé, "
        "descripción, tipo, artículo, descrizione, articolo, descrição, artigo, omschrijving, opis, nazwa, artykuł",
        "note": "note, notes, remark, remarks, comment, comments, Bemerkung, Hinweis, Kommentar, remarque, nota, "
        "notas, observaciones, osservazioni, observações, opmerking, uwagi",
    }
)

ARTICLE_NUMBER = headers.vocabulary(
    {
        "article": "article no, article nr, article number, article code, art no, art nr, item no, item number, "
        "item code, product code, product no, product number, material no, material number, stock code, SKU, "
        "internal reference, Artikelnummer, Artikelnr, Artikel-Nr, Materialnummer, Material-Nr, Sachnummer, "
        "code article, n° article, n° d'article, numéro d'article, référence article, código de artículo, "
        "código artículo, n° de artículo, codice articolo, código do artigo, artikelcode, nr artykułu, "
        "numer artykułu, kod towaru, indeks"
    }
)
ARTICLE = headers.vocabulary({"article": "article, Artikel, artículo, articolo, artigo, artykuł"})
"""These head a name as often as a number."""

# The words of a price's header.
PRICE = _finder(
    "price, prices, unitprice, listprice, Preis, Preise, Einzelpreis, Listenpreis, Stückpreis, prix, tarif, PU, "
    "precio, precios, prezzo, prezzi, preço, preços, prijs, prijzen, stukprijs, eenheidsprijs, catalogusprijs, "
    "cena, ceny"
)
SALES = _finder(
    "sales, sale, selling, sell, salesprice, VK, VKPreis, Verkauf, Verkaufspreis, vente, PV, venta, PVP, vendita, "
    "venda, verkoop, verkoopprijs, sprzedaży"
)
COST = _finder(
    "cost*, unitcost, purchas*, buy*, transfer price, supplier price, EK, EKPreis, Einkauf*, Einstand*, *kosten, "
    "Lieferantenpreis, Bezugspreis, achat, revient, coût, PA HT, compra, acquisto, custo, inkoop*, kostprijs, zakup*, "
    "koszt*"
)
_TAX = any_of("VAT, tax, taxes, MwSt, USt, Mehrwertsteuer, Umsatzsteuer, TVA, IVA, BTW")
_RATE = r"(?: \d+)*(?: %)?(?: (?:der|ges|gesetzl\w*|de|la))*"
_WITH = any_of("incl, inc, including, include, with, inkl, inklusive, mit, enthalten, avec, con, com, inclusief, z")
_WITHOUT = any_of(
    "excl, ex, excluding, without, plus, +, not include, not including, not incl, exkl, zzgl, zuzüglich, ohne, hors, "
    "sin, más, senza, sem, exclusief, bez"
)
_INCLUDED = any_of("incl, included, inclusive, inkl, enthalten, comprise, incluse, incluido, inclusa, compresa")
_EXCLUDED = any_of("excl, excluded, not included, non comprise, no incluido, esclusa, não incluído")
_NET = any_of("net, netprice, netto, Nettopreis, Nettopreise, nettoprijs, HT, neto, líquido")
_GROSS = any_of("gross, brutto, Bruttopreis, brutoprijs, brut, bruto, lordo")
NET = re.compile(rf"{_WITHOUT}{_RATE} {_TAX}|{_TAX} {_EXCLUDED}|{_NET}")
WITH_TAX = re.compile(rf"{_WITH}{_RATE} {_TAX}|{_TAX} {_INCLUDED}|{any_of('TTC, toutes taxes comprises')}")
GROSS = re.compile(rf"{WITH_TAX.pattern}|{_GROSS}")
PIECES = any_of(
    "piece, pieces, pc, pcs, pce, each, ea, unit, units, item, Stück, Stk, St, Stck, unité, unités, u, unidad, "
    "unidades, ud, uds, pieza, piezas, pezzo, pezzi, pz, cad, unidade, un, peça, peças, stuk, stuks, szt, sztuka, "
    "sztukę, sztuk"
)
SET = _finder("set, kit, Satz, jeu, juego, jogo, kpl, komplet")
PER = any_of("/, per, pro, je, à, par, pour, les, por, cada, ogni, za, PE")
FROM = any_of("from, ab, à partir de, dès, desde, da, vanaf, od")
FILLER = _finder(
    "list, catalogue, listino, lista, catálogo, katalogowa, unitaire, unitario, jednostkowa, in, en, em, w, de, di, "
    "all, are, the, alle, sind, verstehen sich, gelten, tous, sont, todos, los, son, tutti, i, os, wszystkie, "
    "Preisliste, prijslijst, cennik"
)

# What the header of any other column says about it.
DISCOUNT = _finder("discount*, rebate, *rabatt*, Nachlass, remise, descuento, dto, sconto, desconto, korting, rabat")
CHANGES_A_PRICE = _finder(
    "*price*, *preis*, prix, precio*, prezz*, preço*, *prijs*, cena, ceny, surcharge*, *zuschlag*, *abschlag*, extra, "
    "supplément, majoration, recargo, maggiorazione, acréscimo, *toeslag*, dopłata, *factor*, *faktor*, facteur, "
    "fattore, fator, mnożnik, współczynnik, multipl*, coef*, increase, uplift, *erhöhung, hausse, aumento, "
    "valid*, *gültig*, valable, vigen*, geldig*, ważn*, expir*, "
    "promo*, Aktion*, %, €, £, $, ¥"
)
RAISE = _finder("surcharge*, increase, *zuschlag*, *erhöhung, majoration, recargo, maggiorazione, *toeslag, dopłata")
CUSTOMER = _finder("customer*, Kunde*, client*, klant*, klient*")
IDENTIFIER = _finder(
    "no, nr, n, number, *nummer, numer*, code, código, codice, kod, ref*, id, SKU, EAN, GTIN, pos, position, "
    "group, *gruppe, groupe, grupo, gruppo, *groep, grupa"
)
HARMLESS = _finder(
    "weight, mass, *gewicht, poids, peso, waga, masa, "
    "stock, *bestand, Lager, giacenza, estoque, voorraad, stan, lead time, delivery, Liefer*, délai, plazo, "
    "consegna, prazo, levertijd, pack*, VPE, Verpackung*, MOQ, margin, marge, margen, margine, margem, marża, markup, "
    "Deckungsbeitrag, old, previous, alt, alter, ancien, anterior, precedente, oude, stara, RRP, MSRP, UVP, "
    "updated, changed, modified, created, geändert, Änderung*, Stand"
)
TAX = re.compile(_TAX)

# The words of titles and remarks.
COST_PRICES = _finder(
    "cost price*, purchase price*, purchasing price*, EK Preis*, Einkaufspreis*, Einstandspreis*, prix d'achat, "
    "tarif d'achat, prix de revient, precio de compra, precios de compra, precios de coste, prezzo di acquisto, "
    "prezzi di acquisto, prezzi d'acquisto, preço de custo, preços de custo, preços de compra, inkoopprij*, "
    "cena zakupu, ceny zakupu"
)
VALIDITY = _finder(
    "valid*, effective, expir*, gültig*, gilt, gelten, valable*, applicable*, vigueur, vigen*, vigor*, geldig*, "
    "ważn*, obowiązuj*"
)
UNTIL = _finder(
    "until, till, to, through, thru, expir*, bis, jusqu*, au, hasta, fino, al, até, tot, t/m, do, scadenza, ablauf*"
)
SINCE = _finder(
    "from, since, effective, as of, starting, ab, von, vom, seit, du, partir, dès, compter, desde, del, dal, "
    "vanaf, van, per, od"
)
OPEN_ENDED = _finder(
    "notice, revoked, replaced, superseded, Weiteres, Widerruf, nouvel, aviso, revoca, nader, odwołania, new, neuen"
)
EXPIRED = _finder(
    "expired, obsolete, no longer valid, not valid, invalid, abgelaufen, ungültig, veraltet, gesperrt, expiré, "
    "périmé, caducado, vencido, scaduto, expirado, verlopen, vervallen, nieważn*, wygasł*"
)
CASH_DISCOUNT = _finder("cash, payment, days, Skonto, Tage*, jours, días, giorni, dias, dagen, dni")
THOUSANDS = _finder("TEUR, kEUR, T€, k€, in thousands, in Tausend, in Tsd, en milliers, en miles, in cent, in cents")
NO_PRICE = {
    headers.header_key(text)
    for text in (
        *("", "-", "–", "n/a", "POA", "on request", "auf Anfrage", "a. A.", "sur demande", "a consultar"),
        *("bajo pedido", "su richiesta", "a richiesta", "sob consulta", "op aanvraag", "na zapytanie"),
    )
}
NO_DATE = {
    headers.header_key(text)
    for text in (
        *("", "-", "–", "00.00.0000", "open", "unlimited", "until further notice", "offen", "unbefristet"),
        *("bis auf Weiteres", "auf Weiteres", "illimité", "indefinido", "illimitato", "onbepaald", "bezterminowo"),
    )
}
