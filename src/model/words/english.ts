/** The English words of which headers are made. A * stands for any letters, and _ for a space. */
export const ENGLISH = {
  from: `from origin* orig org source* src supplier* vendor plant plants factory factories mill mills shipper sender
    depart* pickup pick_up loading pol warehouse* depot* dc whs whse wh shipping_point producer* mine quarry farm refinery
    terminal start*`,
  to: `to dest dst destination* consumer* customer* cust client* market* store stores shop shops sink* consignee
    receiver recipient ship-to shipto sold-to drop outlet* branch dealer* retailer* buyer pod unloading`,
  place: `site* location* loc city town place point node facility hub* port`,
  cost: `cost costs price prices tariff* freight frt rate rates linehaul line_haul haulage cartage drayage trucking carriage
    condition_amount`,
  /** Money that is the unit cost only where nothing else is said of it. */
  charge: `charge charges fee fees fare`,
  currencyName: `currency curr ccy cur crcy`,
  extra: `toll* surcharge* fuel fsc baf handling duty duties customs tax taxes vat production manufacturing storage
    holding penalty penalties insurance discount* rebate* value worth selling sales_price list_price purchase credit
    budget spend accessorial* detention demurrage waiting extra additional`,
  profit: `profit* margin margins revenue* contribution* netback* earning* earned income`,
  fixed: `fixed fix setup set-up`,
  total: `total totals subtotal sum extended all-in all_in`,
  percent: `percent* pct`,
  share: `percent* pct exchange fx fill on-time otif damage* defect* utili[sz]* index factor`,
  distance: `distance* dist km kms kilomet* mi mls mile miles mileage tkm`,
  time: `time times days day hours hour hrs h minutes mins weeks transit lead leadtime duration`,
  capacity: `capacity capacities cap max maximum maximal* limit limits upper`,
  minimum: `minimum minimums min minimal* lower mandatory guaranteed committed commitment at_least`,
  /** They may limit a route, or mean something else. */
  allotment: `allotment allocation quota`,
  leastOrder: `moq mqc`,
  vehicle: `truck vehicle trailer trl container van wagon vessel lorry payload equipment axle`,
  supply: `supply supplies availab* avail stock stocks inventory on_hand on-hand onhand soh qoh atp unrestricted output
    production in_store ready_to_ship *s_ready`,
  demand: `demand demands demanded wanted require* req need needs needed orders ordered requested forecast* outstanding
    backlog to_deliver to_ship remaining_qty deficit open_qty open_quantity order_qty order_quantity order_size
    order_total order_volume sales_qty`,
  /** They turn a supply or a demand into some other quantity. */
  otherwise: `safety reorder buffer reserved blocked allocated damaged quarantine* last previous prior prev ly histor*
    cumul* running ytd shipped delivered received`,
  quantity: `quantity quantities qty qnty quant amount volume vol weight wt tonnage units pallet* plt plts pal cases cartons boxes
    pieces pcs each ea tonne* tons ton t mt kg kgs lb lbs cwt litre* liter* l gal gallons bbl m cbm teu loads truckloads
    trucks containers bags drums crates sacks kegs barrels bales rolls totes trays cages packs`,
  carrier: `carrier* mode haulier* hauler* forwarder* (?:forwarding|delivery|shipping)_agent subcontractor trucking_company ship_via transporter trucker scac lsp`,
  product: `product* sku skus item* material* matnr article* commodity grade goods(?!.(?:in|out)(?![a-z])) part`,
  period: `week wk cw month period quarter year yr fy season scenario version`,
  validity: `valid* effective eff expir* until start_?date end_?date date_from date_to from_date to_date
    life_ends best_before use_by bbd`,
  status: `status active inactive enabled disabled blocked approved cancel* deleted suspended hold in_use closed`,
  date: `date dated dt dttm datetime dstamp eta etd updated created modified submitted (?:placed|raised|booked)_(?:at|on)`,
  order: `order sales_order po so purchase_order invoice document doc line`,
  unit: `uom um unit unit_of_measure measure basis per`,
  /** They make a header one of labels, whatever else it says. */
  label: `id ids pk gid no nr nbr num cd nm number code ref reference key name description desc center centre ctr account acct gl descr
    element object type class group category zone terms`,
  remark: `note notes remark* comment* contact address street zip postcode postal phone email region country state
    province county territory lat latitude lon long lng longitude priority rank rating score rep salesperson oper operator inside_sales owner
    planner manager coordinator clerk taker originator approver user (?:updated?|created|booked|entered)?by batch lot bin aisle rack company cmp co emission* contract incoterm* row index unnamed lane route
    reliability`,
  /** They say nothing against a role. */
  filler: `of per in the a an at on for this each unit lane route link arc leg flow shipment shipments shipping
    transport* delivery deliver ship bound most allowed daily weekly monthly annual yearly day week wk month year period net std
    standard contract* agreed carrier s if any must rail road sea air pipeline throughput item items`,
};

export type Word = keyof typeof ENGLISH;
