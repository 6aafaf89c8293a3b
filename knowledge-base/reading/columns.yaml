# How a column's meaning is weighed. All of it is our judgement.

weights:
  says: 10            # the heading has one of the field's sets of terms
  furtherTerm: 3      # for each term in that set after the first
  onlyByUnit: -2      # the term is there only as a unit, as flow is in GPM
  name: 7             # the whole heading is one of the field's names
  firstMeaning: 0.1   # of a name that has several
  ownName: 16         # the same for a field not listed below, or for its path or a label of three words
  dimension: 4        # the heading is only a unit
  shape: 1            # the heading says nothing, so the cells must
  unit: 2
  figuresFit: 3       # times the cells' fit, from -1 to 1
  wordsFit: 6
  unknownWord: -7
  unknownWordInEssential: -3
  unknownGroup: -1
  carriedAgainst: -4  # a group that may only have spilled over from the column to its left
  carriedPart: -12     # the same for another part's, on a field that the review can do without
  carriedTerm: -2
  carriedQualifier: 0.4   # times what the qualifier adds
  least: 5            # below this a column is not read
  closeCall: 1        # a rival column this near makes the reading a question

# Each term, and the other ways in which it is written.
terms:
  flow: [flowrate, flow rate, flows, volume flow, volumetric flow, mass flow, discharge rate, förderstrom, fördermenge,
    volumenstrom, durchfluss, débit, caudal, portata, vazão, debiet, 流量, 水量, 吐出量, 유량]
  capacity: [cap, capy]
  head: [hd, tdh, headloss, head loss, resistance, förderhöhe, hmt, hauteur, altura, prevalenza, opvoerhoogte, 扬程, 揚程,
    全揚程, 양정]
  pressure: [press, pres, druck, pression, presión]
  differential: [diff, dif, delta, rise, boost, developed, increase, dynamic, dyn, td, external, ext, manométrique,
    manométrica]
  drop: [pd, wpd, dp, delta p, δp, loss]
  power: [pwr, motorleistung, leistung, puissance, potencia, potenza, vermogen, 功率, 出力, 동력]
  brake: [shaft, absorbed, abs, break, consumed, coupling power, wellenleistung, absorbée]
  motor: [mtr, motors, driver, moteur, motore, nameplate, p2, mhp, 电机, 電動機]
  speed: [revolutions, rotation, rotational, drehzahl, vitesse, velocidad, 转速, 回転数]
  efficiency: [eff, effy, effic, effcy, efficency, eta, η, wirkungsgrad, rendement, rendimiento, eficiencia, 效率, 効率]
  npsh: [net positive suction head]
  npshr: [npsh r, npsh3, npshreq, npshreqd]
  npsha: [npsh a]
  available: [avail, avbl]
  voltage: [v, volt, volts, vac, spannung, tension, tensión, 电压, 電圧]
  phase: [ph, ph c, phases, phs, ø, φ, ϕ]
  frequency: [freq, cycle, cycles, cy, hertz, hz]
  electrical: [elec, elect, electric, electricals, supply, power supply]
  temperature: [temp, temperatur, température, temperatura, ewt, 温度]
  fluid: [liquid, slurry, medium, media, product, fluide, fluido, fördermedium, 介质]
  glycol: [gly, pg, eg, propylene, ethylene, antifreeze]
  concentration: [conc, mix, solution]
  by-volume: [by volume, by vol, v v]
  gravity: [sg, sp gr, specific gravity, spec grav, sp gravity, relative density, rel density]
  density: []
  viscosity: [visc, kinematic]
  vapor: [vapour, vap]
  impeller: [imp, impel, impellor]
  diameter: [dia, diam, trim]
  size: []
  weight: [wt, mass, wgt]
  stages: [stage]
  type: [style, configuration, config, construction, method, kind, family]
  tag: [mark, symbol, designation, desig, item, id, ident, identification, ref, reference, label, callout, kks]
  number: ["no", num, nr, nos]
  name: []
  quantity: [qty, count, no off, number off, no pumps, no of pumps, number of pumps, of pumps, no of units]
  service: [system, systems, application, function, use, usage, purpose, 用途]
  served: [serves, serving]
  area: [bldg, building]
  description: [descr, desc, title, fixture, bezeichnung, benennung, descripción, 名称, 设备名称]
  remarks: [remark, notes, note, comments, comment, accessories, options, bemerkung, 备注, 備考]
  vfd: [vsd, asd, afd, vfc, variable speed, adjustable speed, fixed variable, variable frequency, variable speed drive,
    variable frequency drive, inverter, speed control, speed ctrl, frequency converter, ecm]
  starter: [starters, starting, controller]
  control: [controls, controlled, ctrl]
  standby: [stand by, st by, stby, spare, lead lag, redundancy, duty assist]
  suction: [suct, inlet, incoming, entering pressure, street, city, mains]
  discharge: [disch, back, outlet, delivery, leaving pressure]
  shutoff: [shut off, shut, dead head, deadhead, churn, closed valve, no flow, zero flow]
  overload-point: [overload point]
  runout: [run out, nol, non overloading, non overload, end of curve, eoc]
  bep: [best efficiency, best efficiency point]
  static: []
  range: []
  panel: []
  continuous: [cont, stable, mcsf]
  ambient: [amb, room, site, outdoor]
  flange: [flanges, class, ansi]
  fla: [flc, full load amps, full load amperes, full load current, rated current, nameplate amps, nameplate current]
  breaker: [circuit breaker, bkr, mocp, mop, mopd, ocpd]
  sf: [s f, service factor]
  other-part: [disconnect, disc, disconnect switch, tank, receiver, basin, pit, connection, connections, conn, casing,
    dimensions, dimension, future, part load, seal, flush, bearing, coupling, fan, air, compressor, heater, burner,
    valve, strainer, diffuser, isolator, isolation, vibration, base, feeder, cable, generator, turbine, relief,
    jockey, cooling water, quench, jacket, lube, test, hydrotest, sound, noise, alarm, float, off spec, backwash,
    inertia]
  other-figure: [model, manufacturer, mfr, mfg, mfgr, manuf, make, series, location, loc, level, floor, elevation, elev,
    depth, height, length, width, lift, friction, velocity, margin, rla, mca, amps, current, enclosure,
    frame, serial, material, materials, factor, pole, poles, by, furnished, provided, drawing, dwg, detail,
    sheet, page, rev, revision, date, project, job, doc, document, client, order, cost, price, emergency, solids,
    sphere, ignition, flash, pour, metal, storage, setpoint, set point, setting, allowable, mawp, specific, tip,
    critical, consumption, pipe, header, curve, wire, circuit, gallons, gal, litres, liters, lb hr, lbs hr,
    lb h, pph, edr, kva, db, dba, index, pei, mei, eei]
  other-duty: [cfm, scfm, mbh, btu, btuh, btu h, btu hr, tons, ton, esp, tsp, eat, lat, eer, cop, seer, airflow,
    air flow, cv]

# Terms that say which of several figures a column holds, with what each adds to its score.
qualifiers:
  design: {adds: 2, aka: [des, dsgn]}
  rated: {adds: 3, aka: [guaranteed]}
  rating: {adds: 0}
  working: {adds: 0}
  duty: {adds: 1}
  operating: {adds: 1, aka: [oper, op, operation, pumping, running]}
  required: {adds: 0, aka: [req, reqd, req d, hydraulic data, hydraulic performance, hydraulic conditions]}
  hydraulic: {adds: 0, aka: [hyd, whp, theoretical]}
  normal: {adds: -0.5, aka: [norm, nor]}
  each: {adds: 2, aka: [ea, per pump, per, individual]}
  parallel: {adds: 0}
  full: {adds: 0}
  pump: {adds: 1.5, aka: [pumps]}
  total: {adds: 0, aka: [tot, combined, package, set, skid, station, overall, connected]}
  maximum: {adds: -3, aka: [max, highest, peak, not to exceed, not more than]}
  minimum: {adds: -3, aka: [min, lowest, not less than, at least]}
  input: {adds: -3, aka: [p1]}
  estimated: {adds: -0.5, aka: [est]}
  existing: {adds: -3, aka: [exist, demolish, demo, old, present, original]}
  new: {adds: 2, aka: [proposed, revised, replacement]}
  bowl: {adds: 0}
  installed: {adds: 0.5, aka: [inst]}
  secondary: {adds: -4, aka: [alternate, alt, single pump operation, one pump operation, one pump running]}
  average: {adds: 0, aka: [avg, mean]}
  shipping: {adds: -1, aka: [dry, net]}
  leaving: {adds: -2, aka: [lwt, return]}
  entering: {adds: 0, aka: [ent]}

# The term that a unit implies.
unitTerms:
  flow: flow
  power: power
  speed: speed
  voltage: voltage
  frequency: frequency
  temperature: temperature
  mass: weight
  density: density
  kinematic-viscosity: viscosity
  dynamic-viscosity: viscosity

# says: sets of terms, any one of which names the field. allows: other terms that may stand beside them.
# adds: this field's own score for a term. usual: where its bare figures mostly lie. notOnDatasheets: terms that mean
# something else there.
fields:
  tag: {says: [tag, pump number], allows: [number, name], adds: {operating: -2, design: -2}}
  service:
    says: [service, served]
    allows: [type, area, description, name, fluid, motor, service, served]
    adds: {area: -2, served: -1.5}
  remarks: {says: [remarks], allows: [anything]}
  quantity: {says: [quantity], allows: [number, standby], usual: [1, 12]}
  dutyCount:
    says: [quantity duty, number duty, quantity working, quantity operating]
    allows: [number]
    usual: [1, 12]
  arrangement.standby: {says: [quantity standby, number standby], allows: [number, quantity], usual: [0, 6]}
  operation: {says: [duty standby, standby], allows: [quantity, number, type]}
  duty.flow:
    says: [flow, capacity]
    allows: [fluid, discharge, service, glycol, motor, quantity, flow, capacity]
    adds: {total: -2.5, service: -2.5, minimum: -4.5}
  duty.minimumFlow: {says: [minimum flow], allows: [fluid, service, capacity, vfd], adds: {minimum: 0}}
  pump.minimumFlow: {says: [continuous flow], allows: [continuous], adds: {minimum: 1, maximum: -20}}
  pump.bepFlow: {says: [bep flow], allows: [capacity]}
  duty.head:
    says: [head, differential head, differential pressure, drop]
    allows: [pressure, drop, differential, fluid, capacity, service, discharge, available, motor]
    adds: {total: 2, rating: -20, working: -20, discharge: -3, pressure: -1.5, drop: -1, service: -1}
  pump.shutOffHead:
    says: [shutoff head, shutoff, maximum head impeller, maximum head diameter]
    allows: [pressure, differential]
    adds: {maximum: 0, minimum: 0}
  pump.overloadHead: {says: [overload-point head, overload-point], allows: [pressure, differential], adds: {minimum: 0}}
  suctionPressure: {says: [suction pressure], allows: [available, fluid], adds: {minimum: 1, maximum: -20}}
  dischargePressure: {says: [discharge pressure, service pressure], allows: [fluid, discharge], adds: {maximum: -20}}
  suction.maximumPressure: {says: [maximum suction pressure], allows: [fluid], adds: {maximum: 0}}
  design.pressureRating: {says: [pressure rating, working pressure], adds: {maximum: 0, minimum: 0}}
  system.staticHead: {says: [static head]}
  pump.npshRequired:
    says: [npshr, npsh required, npsh]
    allows: [head, npsh, suction]
    adds: {maximum: 0, minimum: -1}
  suction.npshAvailable: {says: [npsha, npsh available], allows: [head, npsh, available, suction], adds: {minimum: 0}}
  pump.speed:
    says: [speed]
    allows: [motor, electrical, impeller]
    adds: {motor: -1, minimum: -20, maximum: -1}
    usual: [300, 7500]
  pump.efficiency: {says: [efficiency], allows: [static], adds: {minimum: -1, maximum: -2}, usual: [0.1, 93]}
  design.motorEfficiency: {says: [motor efficiency], allows: [electrical], adds: {minimum: 0}, usual: [0.5, 98]}
  pump.shaftPower:
    says: [brake power, brake, operating power, duty power]
    allows: [motor, electrical]
    adds: {normal: -20, hydraulic: -20}
  pump.endOfCurvePower:
    says: [runout power, maximum brake power]
    allows: [motor, brake, electrical]
    adds: {maximum: 0}
  design.motor:
    says: [motor power, power, motor size, motor rating]
    allows: [motor, electrical, size, capacity]
    adds: {motor: 3, minimum: -1, maximum: -1, total: -4, operating: -3, duty: -3, hydraulic: -20}
    usual: [0.01, 800]
  supply: {says: [voltage phase], allows: [frequency, electrical, power, motor, service]}
  supply.voltage: {says: [voltage], allows: [panel, electrical, power, motor, service], usual: [0.1, 14000]}
  supply.phases: {says: [phase], allows: [electrical, power, motor, number, service], usual: [1, 3]}
  supply.frequency:
    says: [frequency]
    allows: [ambient, electrical, power, motor, service]
    adds: {minimum: -20, maximum: -20, operating: -20, design: -20}
    usual: [50, 60]
  liquid.name: {says: [fluid, glycol type], allows: [type, name, service, description]}
  liquid.temperature:
    says: [temperature]
    allows: [fluid, service, suction, electrical, glycol, range]
    adds: {operating: 3, normal: 2, design: -2, rated: -20, rating: -20, minimum: -20, maximum: -2}
    notOnDatasheets: [design]
  liquid.concentration: {says: [glycol, concentration], allows: [fluid, glycol, concentration, by-volume]}
  liquid.specificGravity: {says: [gravity], allows: [fluid], usual: [0.4, 2.5]}
  liquid.density: {says: [density], allows: [fluid]}
  liquid.viscosity: {says: [viscosity], allows: [fluid, differential]}
  liquid.vaporPressure: {says: [vapor pressure], allows: [fluid]}
  pump.impellerDiameter:
    says: [impeller diameter, impeller size, impeller]
    allows: [size, diameter]
    adds: {maximum: -20, minimum: -2}
  pump.fullImpellerDiameter: {says: [maximum impeller], allows: [size, diameter], adds: {maximum: 0}}
  pump.stages: {says: [stages], allows: [number]}
  pump.mass: {says: [weight], adds: {maximum: 0}}
  design.construction: {says: [pump type], allows: [description]}
  design.starter: {says: [starter, starter type], allows: [motor, electrical, vfd, control]}
  design.serviceFactor: {says: [sf], allows: [motor, electrical], usual: [1, 2]}
  design.fullLoadCurrent: {says: [fla], allows: [motor, electrical], adds: {total: -20}}
  design.breaker: {says: [breaker], allows: [motor, electrical, size], adds: {total: -20, maximum: 0}}
  drive.variableSpeed: {says: [vfd], allows: [motor, electrical, type, control, speed]}

# Speeds that a column with no heading can be known by: up to 8 % below one of these.
synchronousSpeeds: [900, 1000, 1200, 1500, 1800, 3000, 3600]

# Units to try for a column that has none, in each family.
usualUnits:
  us: {flow: [gpm], length: [ft], pressure: [psi], power: [hp], temperature: [°F], diameter: [in], mass: [lb]}
  si:
    flow: [m3/h, l/s]
    length: [m, kPa]
    pressure: [kPa, bar]
    power: [kW]
    temperature: [°C]
    diameter: [mm]
    mass: [kg]

# Flows by mass, each with the flow by volume that it is at 1 kg/l.
massFlows: {kg/s: l/s, kg/h: l/h, kg/hr: l/h, kg/min: l/min, t/h: m3/h, tph: m3/h}

figures:
  leastPowerShare: 0.22     # water power over the motor's rating or the shaft power, in a table that adds up
  mostPowerShare: 0.85
  dualUnitsWithin: 0.1
  ratedTemperatureFromC: 105   # a "maximum" this hot, on water that is not near boiling, is the casing's rating
  jockeyBelowM3h: 5.6       # just under the smallest fire pump, 25 gpm
  drainPumpBelowKw: 0.11    # no steam condensate pump has so small a motor

# Words in titles, cells and notes.
words:
  broadGroups: [capacity, fluid, electrical, service, power]
  pump: [pump, pumps, pumping, circulator, circulators, booster, boosters, ejector, ejectors, lift station, boiler feed,
    condensate return, pumpe, pumpen, pumpenliste, pompe, pompes, bomba, bombas, 水泵, ポンプ]
  notAPump: [heat pump, heat pumps, vacuum pump, vacuum pumps, pump room, pump house]
  otherEquipment: [heat pump, heat pumps, vacuum pump, heater, heaters, chiller, chillers, boiler, boilers, fan, fans,
    coil, coils, tower, towers, cooler, tank, tanks, vessel, separator, separators, exchanger, exchangers, handler,
    handling, terminal, radiator, radiation, convector, beam, valve, valves, compressor, blower, filter, softener,
    humidifier, meter, strainer, diffuser, fixture, rooftop, condensing unit, agitator, mixer, drum, vav, ahu, fcu]
  otherTags: [vp, ac, acc, acch, accu, ah, ahu, as, b, blr, cc, ch, crac, ct, cu, cuh, doas, ef, eru, erv, et, ewh, f,
    fc, fcu, gwh, hc, hp, hx, hex, mau, phe, phx, prv, ptac, rf, rtu, sf, t, tk, uh, vav, wh, wshp, gshp, ashp]
  notInUse: [not used, deleted, omitted, removed, void, reserved]
  drain: [drain, coil, cooling, fcu, fan coil, ac, hvac, air conditioning, evaporator, split, crac, vrf, dx, removal]
  engine: [diesel, engine]
  listed: [listed, ul, fm, nfpa]
  recirculation: [recirc, recirculation, recirculating, recirculator, hwc, dhwr, hws return, hws secondary return]
  generator: [generator, genset, gen set, standby power, emergency power]
  steam: [steam, receiver, boiler, edr]
  otherLiquid: [hydrocarbon, crude, oil, naphtha, diesel, gasoline, petrol, kerosene, jet fuel, lpg, lng, ngl, propane,
    butane, methanol, ethanol, solvent, amine, acid, caustic, hypochlorite, polymer, ammonia, slurry, sludge, brine,
    seawater, sea water, syrup, molasses, milk, bitumen, asphalt, chemical, reflux, bottoms]
  harmless: [at, vsd, each, ea, per pump, pump, max, maximum, min, minimum, approx, nominal, nom, typ, total, design,
    rated, hd, head, tdh, vfd, ecm, odp, tefc, motor, note, notes, see]
  withheld: ["no", not, without, omit, delete, future, compatible, suitable, capable, up to, if, where, when, interlock,
    interlocked, fan, fans, feeder, side, hx, exchanger, denotes, indicates, smaller, less]
  onlyReady: [inverter duty, vfd duty, vfd rated, vfd ready, inverter rated, rated for vfd]
  providing: [provide, provided, furnish, furnished, with, w, include, includes, have, has, by, on, for, integral, and]
  plumbing: [plumbing, domestic, potable]
  heating: [heating, hhw, boiler, reheat, preheat, radiant, lthw, coil]
  standby: [standby, stand by, spare, backup, back up, redundant, n 1]
  diffuser: [suction diffuser, suction diffusers, suction guide]
  drive: [vfd, vfds, vsd, asd, variable frequency, variable speed, adjustable speed, ecm]
  noDrive: [constant speed, fixed speed, no vfd, without vfd]
  ofTheSet: [is total, are total, system total, total system flow, total for, total flow, combined flow]
  packaged: [package, packaged, skid, duplex, twin, triplex, quadplex, quadruplex, booster set, booster system,
    pump set, pump station, lift station, single point, feed unit, return unit]
  ofMotors: [motor, motors, pumps, power supply]

# A spelling in words.yaml does not count beside one of these.
unless:
  fire: &notTheFirePump [jockey, maintenance, make up, makeup, sump, drain, drainage, fuel, oil, alarm, station, tube,
    damper, stop, stopping, retardant, resistant, lawn, irrigation, landscape, turf, freeze, heater, heating,
    circulation, recirculation, circulator, fill]
  fire pump: *notTheFirePump
  fire water: *notTheFirePump
  fire protection: *notTheFirePump
  fire suppression: *notTheFirePump
  fire fighting: *notTheFirePump
  sprinkler: *notTheFirePump
  sprinklers: *notTheFirePump
  standpipe: *notTheFirePump
  standpipes: *notTheFirePump
  hydrant: *notTheFirePump
  circulator: [base, frame, floor]
  turbine: [regenerative, regen, steam, driven]
  double suction: [in line]
  screw: [centrifugal, impeller, archimedes]
  vane: [impeller, centrifugal]
  heating: [oil]
  well: [wet, hot, dry]
  drain: [steam]

# The service that a tag's letters usually mean.
tagServices:
  chilled-water: [chwp, chp, pchwp, schwp, pchp, schp]
  hot-water: [hwp, hhwp, phwp, shwp, lthwp, htwp]
  condenser-water: [cdwp, ctp, cndp]
  domestic-water: [dhwp, dwp, dwbp, hwrp, dcwp]
  jockey: [jp, fjp]
  boiler-feed: [bfwp]
  fuel-oil: [fop]
  sewage: [sep]

# How many pumps a word stands for.
counts: {simplex: 1, both: 2, duplex: 2, twin: 2, triplex: 3, quadplex: 4, quadruplex: 4}
