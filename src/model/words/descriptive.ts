/** The words of headers that only describe a line. Headers are compared without accents, so these have none. */
import { Header } from "./header";
import { anyOf } from "./patterns";

const OF_PLACES = `x y coord* gps easting northing elevation altitude population employees staff headcount fte crew
  doors docks bays? gate* entrance area sqm sqft m² size built founded opened since age landlord district division div
  prov terr zona secteur provincie allee pasillo regio gebiet`;
const OF_ROUTES = `stops drops frequency freq crossings claims speed service equipment airline railroad driver payload otif on-time
  punctual* terrain splc kma usdot scorecard bid_round agreement fahrer chauffeur conductor punktlichkeit ponctualite
  puntualidad op_tijd`;
const OF_RECORDS = `ln lines seq* sort position pos days_to_pay attachments ext extension controller office organi[sz]ation dept
  department timestamp login uid sync* check_digit copies cycle campaign project wbs broker attention attn
  nominal n/c ledger_(?:code|account) journal posting jurisdiction dunning statement payment settlement barcode ean upc gtin gln abn gstin ein duns slsm nmfc
  mandt bukrs vkorg vtweg vkgrp zterm kvgr knumh zeichen vertreter sachkonto buchung* zahlungs* abrechnungs*
  compte reglement facturation cuenta condiciones serie linea ligne grootboek* dagboek betaal* regelnr volgnr`;
const OF_CUSTOMERS = `industry sector segment channel premise tier level stars format banner chain class_of_trade nps omzet umsatz
  kundengruppe branche vertriebs* verkaufs* canal enseigne categorie_client tipo_de_cliente giro *kanaal bedrijfstak`;
const OF_GOODS = `abc weight gewicht length width height diameter accuracy turns shelf
  reorder warengruppe bezeichnung designation denominacion descripcion omschrijving`;
/** They matter only against a buyer's limit, whose own column then draws the warning. */
const READINGS = `temp temperature* pressure colou?r density gravity viscosity protein* butterfat fat snf lactose ash starch gluten sulph?ur
  sulfur acidity ph brix abv ibu cetane octane ron rvp hagberg falling_number germination screenings admixture
  test_w(?:eigh)?t specific_weight (?:flash|cloud|freezing|melting|pour)_point cell_count hardness tensile strength elongation
  brightness abrasion fineness absorption oil_content moisture mc assay bactoscan kernels foreign_material carbon_% mn salt melt_flow *gehalt *gehalte *protein fallzahl feuchte *gewicht
  humidite matiere_grasse poids_specifique humedad acidez grasa`;
/** A worked solution's dual values. */
const OF_SOLUTIONS = "dual shadow reduced_cost u v ui vj";

/** Facts about a place or a route that no plan depends on. */
export const DESCRIPTIVE = anyOf(
  [OF_PLACES, OF_ROUTES, OF_RECORDS, OF_CUSTOMERS, OF_GOODS, READINGS, OF_SOLUTIONS].join(" "),
);
const READING = anyOf(READINGS);
export const KEPT_FOR_THE_RECORD =
  anyOf(`value worth *wert valeur valor credit_(?:limit|line|rating) budget* spend spent invoice* turnover
  last(?!_mile) previous prior prev old former ly histor* ytd benchmark* target saving* vorjahr* alt`);
/** Flags that describe a line, and do not switch it off. */
export const DESCRIBES =
  anyOf(`prefer* primary default key vip track* contract* tender* hazmat adr reefer chilled
  tail* lift dock* appointment* booking toll ferry customs export import domestic international own new priority
  urgent express insur* edi checked acknowledged ack printed emailed taxable rail backhaul bonded certified iso
  (?:approved|checked|created|entered|updated|changed)_by`);
/** Words that say nothing against a harmless header. */
const GOES_WITH =
  anyOf(`[cef] avg average net gross payment floor life point sales company vat border loading unloading drive
  damage utili* fill forecast opening run distribution distr mrp purchasing collection travel journey driving sailing voyage
  typical usual est estimated expected plan planned departures trips shipments road (?:review|creat|enter|updat|modifi|chang)ed
  count billing method observed nearest sale api ppm mpa cst psi cm mm hl bu taux grados du del fiscal commercial comercial contable
  label init vente forma pago gasto distribucion classe clasificacion kennzeichen ihr naam collectif trajet viaje to_be capable`);

/** Without the words above. */
export function withoutDescriptions({ text }: Header): Header {
  const lists = [DESCRIPTIVE, DESCRIBES, KEPT_FOR_THE_RECORD, GOES_WITH];
  return new Header(lists.reduce((left, words) => left.replace(words, " "), text));
}

/** A laboratory's reading may have one word more, for the method or the scale: "Hardness HRB". */
export function isReading(header: Header): boolean {
  const rest = withoutDescriptions(header);
  return (
    header.text.search(READING) >= 0 &&
    rest.unknown.length < 2 &&
    !header.has("cost", "charge", "extra", "currency", "capacity", "minimum")
  );
}

/** One harmless word proves nothing: "Zone" is a label, and "Zone factor on rate" is not. */
export function isWhollyKnown(header: Header): boolean {
  // prettier-ignore
  return withoutDescriptions(header).only(
    "remark", "label", "distance", "time", "from", "to", "place", "order", "quantity", "supply", "demand", "vehicle", "date",
    "carrier", "currency", "cost", "capacity", "minimum", "otherwise", "profit", "period", "product", "total", "percent",
  );
}

/** The last word of an English header says what the rest describe. */
const CLASSIFIES =
  /\b(group|grp|area|cycle|org|channel|segment|section|region|territory|office|title|company|provider|system|medium|element|procedure|score|number|no|nbr|id|ref|code|cd)\W*$|(gruppe|nummer|nr|groep)\W*$/;

/** It heads a way to sort or to number things, and has no word for money, a limit or a quantity: "Nielsen Area", "Commission Group". */
export function classifies(header: Header): boolean {
  return (
    CLASSIFIES.test(header.text) &&
    header.text.split(" ").length <= 3 &&
    !header.has(
      "cost",
      "charge",
      "extra",
      "currency",
      "capacity",
      "minimum",
      "quantity",
      "status",
      "unit",
      "product",
    )
  );
}

const OF_THE_PAST =
  anyOf(`built founded agreed quote* insert* creat* open* review* sign* last received count* since issued enter* updat*
  modif* chang* approv* check* print* booked placed incoming as_of seit depuis desde sinds letzte* angelegt erstellt creation`);

/** Whether dates under it tell when something was done. */
export function isOfThePast(header: string): boolean {
  return new Header(header).text.search(OF_THE_PAST) >= 0;
}

const OF_PEOPLE =
  anyOf(`user* login person originator approver author owner taker writer controller manager planner buyer staff exec analyst creator modifier csr bearbeiter binnendienst slsmn? slspsn slsrep slp salesman clerk agent operator rep
  salesperson supervisor assigned team role office usuario benutzer utilisateur operateur gebruiker
  magasinier affreteur assistante verkoper
  (?:angelegt|erstellt|geandert|erfasst|verhandelt|gepruft)_von (?:cree|saisi|compte|modifie|valide)_par
  (?:creado|contado|revisado|modificado)_por (?:aangemaakt|geteld|gewijzigd)_door (?<!(?:paid|held|fulfilled|served|supplied|run|delivered)_)by`);

export function isOfPeople(header: string): boolean {
  return new Header(header).text.search(OF_PEOPLE) >= 0;
}
