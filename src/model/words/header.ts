/** The words of which lists' headers are made. A trailing * stands for any ending, and _ for a space. */
import { CURRENCY_CODES } from "../../workbook/numbers";
import type { CellValue } from "../../workbook/source";
import { PROFIT, anyOf, wordsOf } from "./labels";

/** Exports often drop accents. */
export function unaccented(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "");
}

const of = (list: string): RegExp => anyOf(unaccented(list));

export const WORDS = {
  from: of(`from origin* orig org source* src supplier* vendor plant plants factory factories mill mills shipper
    sender depart* pickup pick_up loading pol warehouse* depot* dc whs wh shipping_point producer* mine quarry farm
    refinery terminal von quelle start* abgang* versand* absender *werk lager lieferant* de usine entrepôt
    fournisseur* expéditeur origen* origem desde planta fábrica almacén proveedor* fornecedor* da partenza
    stabilimento fornitore van herkomst vertrek fabriek z skąd zakład magazyn dostawca nadani* odkud från fra
    honnan nereden çıkış fabrika откуда поставщик* склад завод отправ* *起点* *始发* *发货* *工厂* *仓库* *出発* *発地* *工場* 출발지`),
  to: of(`to dest dst destination* consumer* customer* cust client* market* store stores shop shops sink* consignee
    receiver recipient ship-to shipto sold-to drop outlet* branch dealer* retailer* buyer pod unloading nach ziel*
    *kunde *kunden empfänger filiale vers à arrivée destinataire magasin destino* hasta hacia para tienda loja
    destinazione arrivo naar bestemming klant* do dokąd odbiorca klient* kam zákazník till til kund hová nereye varış
    müşteri куда потребител* клиент* получател* магазин *终点* *目的* *客户* *收货* *到着* *着地* *顧客* 도착지`),
  place: of(
    `site* location* loc city town place point node facility hub* port standort ort ville lieu ciudad località`,
  ),
  cost: of(`cost costs price prices tariff* tarif* freight rate rates linehaul line_haul haulage cartage drayage trucking carriage *kosten
    *preis* fracht frachtsatz frachtrate satz coût* prix fret costo* coste* precio* flete* custo custos preço* frete*
    prezzo nolo *prijs koszt* stawka cena sazba náklady kostnad* pris frakt* hinta *költség* *díj maliyet* fiyat*
    navlun ücret* biaya ongkos стоимост* тариф* затрат* цена цены ставка *运价* *成本* *运费* *单价* *費用* *運賃* *単価* 운임 비용`),
  /** Money that is the unit cost only where nothing else is said of it. */
  charge: of(`charge charges fee fees fare gebühr* betrag montant importe`),
  currency: new RegExp(
    `\\p{Sc}|${of(`${CURRENCY_CODES.replaceAll("|", " ")} euro euros dollar* zł kč руб`).source}`,
    "gu",
  ),
  currencyName: of(
    `currency curr ccy cur crcy währung waers devise moneda moeda valuta waluta валюта 币种 通貨`,
  ),
  extra:
    of(`toll* surcharge* fuel fsc baf handling duty duties customs tax taxes vat production manufacturing storage
    holding penalty penalties insurance discount* rebate* value worth selling sales_price list_price purchase credit
    budget spend accessorial* detention demurrage waiting extra additional maut *zuschlag* *wert péage peaje valor`),
  profit: of(PROFIT),
  fixed: of(`fixed fix fixkosten setup set-up fixe fixes fijo fisso`),
  total: of(`total totals totale totaal sum extended gesamt* summe all-in all_in итого`),
  share: new RegExp(
    `%|${of("percent* pct exchange fx fill on-time otif damage* defect* utili* index factor").source}`,
    "gu",
  ),
  distance:
    of(`distance* dist distancia* distanza entfernung* afstand odległość km kms kilomet* mi mile miles mileage
    tkm расстояни* км *距离* *距離*`),
  time: of(`time times days day hours hour hrs h minutes mins weeks transit lead leadtime duration tage stunden *zeit
    *dauer délai jours días giorni dagen dni`),
  capacity: of(`capacity capacities cap max maximum maximal* limit limits upper *kapazität* höchst* capacité*
    capacidad* capacità capaciteit kapacit* kapasit* máxim* massim* maks* лимит максимум`),
  minimum: of(
    `minimum minimums min minimal* lower mandatory guaranteed committed commitment at_least mindest* mínimo минимум`,
  ),
  /** They may limit a route, or mean something else. */
  allotment: of(`allotment allocation quota cupo kontingent`),
  leastOrder: of(`moq mqc`),
  vehicle: of(
    `truck vehicle trailer container van wagon vessel lorry payload equipment axle lkw fahrzeug* camion`,
  ),
  supply:
    of(`supply supplies availab* avail stock stocks inventory on_hand on-hand onhand soh atp unrestricted output
    production angebot* *bestand verfügbar* vorrat offre* oferta* existencia* inventario estoque offerta giacenza
    disponib* aanbod voorraad podaż zapas* zásob* készlet kínálat ponuda zalih* อุปทาน tarjonta προσφορ* απόθεμα nabídka ponuka ofertă tilbud udbud pasokan penawaran cung عرض العرض היצע stok arz tillgång запас* предложени* мощност* налич* आपूर्ति عرضه
    остат* *供应* *供給* *产量* *库存* *在庫* 공급* 재고*`),
  demand:
    of(`demand demands demanded wanted require* req need needs needed orders ordered requested forecast* outstanding
    backlog to_deliver to_ship remaining_qty reste restmenge offene pendiente deficit potražnja potreb* อุปสงค์ open_qty open_quantity order_qty order_quantity order_size order_total order_volume *bedarf* nachfrage bestellmenge auftragsmenge demande*
    besoin* commandé* demanda* domanda fabbisogno vraag popyt zapotrzebowanie poptávka kereslet igény talep
    efterfrågan etterspørsel efterspørgsel kysyntä tarve ζήτηση dopyt cerere necesar cầu طلب الطلب ביקוש मांग تقاضا behov permintaan спрос потребност* заявк* *需求* *需要* *销量* 수요*`),
  /** They turn a supply or a demand into some other quantity. */
  otherwise:
    of(`safety reorder buffer reserved blocked allocated damaged quarantine* last previous prior prev ly
    histor* cumul* running ytd shipped delivered received sicherheit* melde* vorjahr*`),
  quantity:
    of(`quantity quantities qty qnty amount volume vol weight wt units pallet* plt plts pal cases cartons boxes
    pieces pcs each ea tonne* tons ton t mt kg kgs lb lbs cwt litre* liter* l gal gallons bbl m cbm teu loads
    truckloads trucks containers bags *menge anzahl stück* stk paletten gewicht quantité* qté palettes poids cantidad*
    toneladas palés quantidade qtd* quantità aantal hoeveelheid ilość palet* množství antal mennyiség miktar* adet
    количество кол-во объем *数量* 수량`),
  carrier: of(`carrier* mode haulier* hauler* forwarder* transporter trucker scac lsp spedit* frachtführer
    verkehrsträger transporteur* transportista transportadora modo vettore trasportatore vervoerder przewoźnik
    dopravce перевозчик *承运*`),
  product:
    of(`product* sku* item* material* matnr article* commodity grade goods part artikel* produkt* produit*
    prodotto articolo produto* towar termék ürün товар* продукт* номенклатура *产品* *品目* *商品*`),
  period:
    of(`week wk cw kw month period quarter year yr fy season scenario version *woche monat jahr semaine mois semana
    mes settimana mese maand tydzień hét hafta неделя месяц период`),
  validity:
    of(`valid* effective eff expir* until start_date end_date date_from date_to from_date to_date gültig*
    valable vigen* válid* geldig* ważn*`),
  status:
    of(`status active inactive enabled disabled blocked approved cancel* deleted suspended hold in_use closed
    aktiv* gesperrt statut actif estado activo ativo stato attivo actief статус`),
  date: of(`date dated dt eta etd updated created modified *datum *termin fecha data дата *日期* *日付*`),
  order:
    of(`order sales_order po so purchase_order invoice document doc line auftrag* bestellung beleg* commande pedido
    ordine`),
  unit: of(`uom um unit unit_of_measure measure basis per einheit me meins unité unidad unità`),
  /** They make a header one of labels, whatever else it says. */
  label:
    of(`id ids no nr num number code ref reference key name description desc center centre ctr account acct gl element object type
    class group category zone terms *nummer *stelle numéro número código codice nom nombre nome kod код номер`),
  remark:
    of(`note notes remark* comment* contact address street zip postcode postal phone email region country state
    province county territory lat latitude lon long lng longitude priority rank rating score rep salesperson owner planner
    manager user by batch lot bin aisle rack company co emission* contract incoterm* row index unnamed lane route reliability bemerkung* plz land`),
  /** They say nothing against a role. */
  filler:
    of(`of per pro par por je in the a an at on for this each unit lane route link arc leg flow shipment shipments
    shipping transport* delivery ship bound most allowed daily weekly monthly annual yearly day week wk month year period
    net std standard contract* agreed carrier s if any must
    rail road sea air pipeline throughput item items`),
};

export type Word = keyof typeof WORDS;

/** A header, ready to be searched. */
export class Header {
  readonly text: string;

  constructor(value: CellValue) {
    this.text = unaccented(wordsOf(value)).replace(/(\bno\.?|\bnumber|\bnum|#) of\b/g, "quantity");
  }

  has(...words: Word[]): boolean {
    return words.some((word) => this.text.search(WORDS[word]) >= 0);
  }

  /** Whether it has nothing but these words, and those that say nothing. */
  only(...words: Word[]): boolean {
    const rest = [...words, "filler" as const].reduce(
      (text, word) => text.replace(WORDS[word], ""),
      this.text,
    );
    return !/\p{L}/u.test(rest);
  }

  /** Its last word outside brackets, which in English says what the rest describe: a zone rate, but a rate zone. */
  get head(): Header {
    const words = this.text.replace(/\(.*|\[.*/, "").match(/\p{L}+/gu);
    return new Header(words?.at(-1) ?? "");
  }

  /** What stands after "per" or "/". */
  get per(): Header | null {
    const after = /(?:\/|\b(?:per|by|pro|par|por|je|za)\b)(.*)/.exec(this.text)?.[1];
    return after ? new Header(after) : null;
  }
}
