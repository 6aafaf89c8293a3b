# How a ticket's sentences are read, beyond each field's label and "aka" and the words of columns.yaml.
# All of it is our judgement. Letter case, spaces and punctuation never matter.

# What sentences call a field. A name counts only beside a unit that suits the field.
names:
  duty.flow: [demand, delivery, output, discharge]
  duty.head: [dp, delta p, boost, boost of, boosted by, boost by, differential, total lift, system head, hmt]
  duty.minimumFlow: [turndown, turn down, turns down to, turn down to]
  duty.temperatureDifference: [delta t, dt, δt, temperature rise, temperature drop]
  duty.load: [load, cooling capacity, heating capacity]
  duty.hoursPerYear: [a year, per year, annually]
  system.staticHead: [static, static lift, vertical lift, vertical rise, vertical, vertically, uphill, elevation gain,
    elevation change, elevation difference, height difference, difference in elevation, geodetic head]
  suction.lift: [suction lift, static suction lift, above the water, above the water level, above the sump,
    above the pond, above the lake, above the river, below the pump]
  suction.level: [flooded suction, flooded, positive suction head, suction head]
  suction.npshAvailable: [available npsh]
  suctionPressure: [suction, suction side, inlet, incoming, city, mains, street, city water, supply pressure,
    city water pressure]
  dischargePressure: [discharge, discharge side, outlet, delivery]
  site.altitude: [above sea level, asl, amsl]
  site.ambientTemperature: [room, plant room, pump room, outside, outdoors, air, summer]
  pump.efficiency: [efficient]
  pump.shaftPower: [absorbs, absorbing, at the shaft]
  pump.shutOffHead: [deadheads, dead heads]
  pump.impellerDiameter: [trim, trimmed]
  pump.stages: [stage, stages]
  arrangement.duty: [duty, running, working, in parallel, pumps in parallel, pumps running, duty pumps,
    pumps running in parallel, pumps in series, identical pumps in parallel, pumps operating in parallel, parallel
    pumps]
  arrangement.standby: [standby, stand by, spare, standby pump, standby pumps]
  quantity: [pumps, identical pumps]
  design.breaker: [breaker, mccb]
  design.fullLoadCurrent: [nameplate]

# The fields that a unit alone may name, each with the words nearby that say it is something else's.
byUnitAlone:
  duty.flow: [yield, yields, inflow, recovery, recovers, leak, leaks, leakage, leaking, bypass, flush, makeup, make up,
    per head, per sprinkler, per zone, per nozzle, per fixture, extra, additional, another, more, less, increase by]
  duty.minimumFlow: []
  design.motor: [chiller, boiler, heater, fan, compressor, generator, genset, engine, vfd, vsd, inverter, drive,
    starter, panel, panels, solar, array, transformer, load, heat, cooling, heating, draws, drawing, draw, pulls,
    pulling, uses, using, consumes, consumption, measured, saves, saving, input, jockey, tower, coil, exchanger]
  pump.shaftPower: []
  pump.speed: [fan, engine, compressor]
  liquid.temperature: [bearing, bearings, winding, windings, motor, casing, rise, drop, delta, weather, winter, freeze,
    freezing, protection, rated, rating, flash, difference, hotter, colder, warmer, above, below, room, ambient,
    outside, air]
  liquid.viscosity: []
  liquid.density: []
  supply.voltage: [control, controls, coil, signal, battery, dc]
  supply.frequency: [vfd, vsd, drive, inverter]

# The fields whose choices are picked out of sentences.
spoken: [service, design.construction, design.starter, site.hazardousArea, drive.coupling]

# Phrases that give a field its value, or that are asked about unless the field is given.
sayings:
  - field: site.outdoor
    is: "true"
    phrases: [is outside, be outside, installed outside, located outside, mounted outside, sits outside, stands outside,
      outdoor pump, outdoor installation, exposed to weather, exposed to the weather, in the open air]
  - field: design.checkValve
    is: none
    phrases: [no check valve, no check valves, without a check valve, without check valve, no non return valve, no nrv]
  - {field: design.checkValve, is: swing, phrases: [swing check]}
  - {field: design.checkValve, is: non-slam, phrases: [non slam check, silent check, spring check]}
  - field: arrangement.standby
    is: "0"
    phrases: [no standby, no spare pump, no backup pump, without a standby, without standby]
  - field: design.driver
    is: diesel
    phrases: [diesel fire pump, diesel engine, diesel driven, diesel drive, diesel driver, engine driven]
  - field: design.motorEx
    is: none
    phrases: [not explosion proof, isn t explosion proof, non explosion proof, non ex motor, not ex rated, not atex]
  - field: site.hazardousArea
    ask: Which zone or division is it?
    phrases: [hazardous area, hazardous location, classified area, explosive atmosphere, atex area, atex zone, ex area]
  - field: design.dischargeOrder
    ask: List the parts on the discharge, from the pump outward.
    phrases: [no relief valve, without a relief valve, without relief valve, no pressure relief]
  - field: arrangement.layout
    ask: Give the layout, the number of duty pumps and their total head, each with its label.
    phrases: [in series]

words:
  # May stand between a name and its figure.
  glue: [is, are, was, were, be, been, being, will, would, should, must, can, to, of, at, on, a, an, the, its, it, s,
    our, my, their, this, that, about, around, approx, approximately, roughly, circa, ca, some, nearly, almost, only,
    just, say, says, said, reads, read, reading, shows, showing, equals, comes, came, works, out, calculated, estimated,
    measured, listed, given, stated, quoted, sized, set, has, have, had, got, needs, needed, need, now, currently,
    still, also, from, by, as, up, in, changed, increased, raised, reduced, went, goes, gauge, probably, like, all,
    both, gets, reaches, hits]
  # End the words that belong to a figure.
  breaks: [and, or, but, with, for, so, if, when, while, which, because, then, plus, than, through, into, against, we,
    i, you, they, do, does, not, "no", via, per, over, after, before, under]
  # Join a flow to its head, as in "500 gpm at 100 ft".
  against: [at, against, x, and, with, by]
  # Names that a heading can bear and a sentence cannot.
  vague: [lift, elevation, volume, head loss, headloss, pressure drop, pressure loss, loss, drop, resistance, duty,
    "no", mass, type, range, level]
  # A length or pressure beside these is no head.
  notAHead: [pipe, piping, hose, line, main, tubing, run, long, away, deep, depth, down, high, tall, wide, above, below,
    up, horizontal, horizontally, distance, well, tank, friction, loss, losses, drop, lift, elevation, suction, inlet,
    discharge, outlet, residual, nozzle, nozzles, sprinkler, sprinklers, switch, relief, tire, air, steam, boiler, test,
    vessel, house, tap, top, fixture, cable, submergence]
  past: [old, older, previous, previously, former, formerly, original, originally, was, were, used to, had, instead of,
    rather than, not, earlier, removed, failed, burnt out, burned out, dead, before]
  existing: [existing, exist, current, currently, present, presently, at the moment, right now, today, as is, as built,
    as found]
  wanted: [new, need, needs, needed, want, wants, wanted, require, requires, required, proposed, propose, proposes,
    proposing, replacement, revised, target, desired, looking for, would like, upgrade to, correction, should be]
  everyPump: [both, all, each pump, common, either]
  # A number after these is a name.
  references: [room, rm, building, bldg, floor, rev, revision, ticket, issue, item, sheet, drawing, dwg, page, zone,
    unit, model, type, class, size, phase, block, area, pump, "no", figure, fig, table, section, div, division, option,
    nema]
  # Letters that start a pump's tag, beside any that end in P, and letters that never do.
  tagLetters: [pu, pmp, pump, ga]
  notTagLetters: [ip, hp, bhp, sp, api, rfp, sop, op, temp, step, top, up, mep, pp, cop, map, amp]
  # A choice of one word counts only before "pump", unless it is one of these.
  telling: [chw, hhw, lthw, cdw, dhw, bfw, sewage, wastewater, borehole, dewatering, stormwater, feedwater, submersible,
    multistage, inline, dol, stardelta, softstarter, softstart, splitcase, endsuction, closecoupled, unclassified]
  everyday: [general purpose, full voltage, house tank, freeze protection, safe area]
  # Beside these a zone is the one that is served, unless the pump is "in" it or a word of the next list is there.
  zoned: [chilled, chw, hot water, hhw, heating, radiant, circulator, irrigation, sprinkler, sprinklers, drip, booster,
    domestic, boiler, fire pump]
  explosive: [hazardous, atex, ex, iecex, explosion, explosive, flammable, classified, class, gas group]
  starters: [starter, vfd, drive, panel, controller]
  neighbor: [next to, beside, alongside, adjacent to]
  denied: ["no", not, non, without, never, isn t, nor]
  unsure: [if, whether, should we, should i, do we need, do i need, maybe, might, future, later, could, consider,
    considering, option, optional]
  # A liquid's name before one of these is not what is pumped.
  notPumped: [engine, fire, driver, driven, drive, generator, cooler, plant, fired, boiler, chiller, refinery, company,
    field, seal, seals, lubricated, filled, bath, leak, level, change, free, powered, room, heater, separator,
    interceptor, treatment]
  otherLiquid: [sulfur, sulphur, paste, paint, resin, glue, honey, juice, beer, wine, chocolate, latex, liquor, mud,
    bleach, alcohol, lime, tallow, fat, wax, ink, coolant, refrigerant, biodiesel, fuel]
  # Headings over a column of values.
  values: [value, values, data, figure, amount, spec, answer, details]

numbers: {half: 1/2, one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10,
  twelve: 12, fifteen: 15, twenty: 20, thirty: 30, forty: 40, fifty: 50, sixty: 60, seventy: 70, eighty: 80, ninety: 90,
  hundred: 100, thousand: 1000}

figures:
  sameWithin: 0.04        # two units for one figure, as in "500 gpm (114 m3/h)"
  highestBareLiftM: 7.6   # a "lift" above this is no suction lift
  wordsAround: 8          # how far a name may stand from its figure
  # Of two figures for one field the higher is used, and the other asked about.
  labeled: 5
  wanted: 4
  named: 3
  unnamed: 2
  existing: 1
  past: 0
