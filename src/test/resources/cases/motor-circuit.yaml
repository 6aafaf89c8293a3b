# Published examples, then each limit worked out from NEC Tables 430.248 and 430.250.
- name: the usual worked example, 10 hp at 460 V
  case: {supply: 460/3/60, design: {motor: 10 hp, fullLoadCurrent: 13.2 A, serviceFactor: 1.15, breaker: 35 A}}
  facts: {conductorAmpacity: 17.5, largestOverload: 16.5, largestBreaker: 35}
  mentions: [14 AWG]
  checks: {motor-circuit: pass}
- {name: "Mike Holt's forum: 10 hp at 208 V rounds 77 A up to 80", case: {supply: 208/3/60, design: {motor: 10 hp, breaker: 100 A}}, facts: {largestBreaker: 80}, checks: {motor-circuit: warn}}
- {name: "and 15 hp rounds 115.5 A up to 125", case: {supply: 208/3/60, design: {motor: 15 hp, breaker: 100 A}}, facts: {largestBreaker: 125}, checks: {motor-circuit: pass}}
- {name: "DIY Chatroom: 1 hp at 115 V needs 20 A conductors", case: {supply: 115/1/60, design: {motor: 1 hp, serviceFactor: 1}}, facts: {conductorAmpacity: 20}, absent: [motor-circuit]}
- {name: below a service factor of 1.15, case: {supply: 460/3/60, design: {motor: 10 hp, fullLoadCurrent: 13.2 A, serviceFactor: 1.14}}, facts: {largestOverload: 15.18}}
- {name: 96 A may have 400 % to start, case: {supply: 460/3/60, design: {motor: 75 hp, breaker: 350 A}}, facts: {largestBreakerToStart: 384}, checks: {motor-circuit: warn}}
- {name: 104 A only 300 %, case: {supply: 230/3/60, design: {motor: 40 hp, breaker: 350 A}}, facts: {largestBreakerToStart: 312}, checks: {motor-circuit: fail}}
- {name: 15 A is never too large, case: {supply: 460/3/60, design: {motor: 0.5 hp, breaker: 15}}, checks: {motor-circuit: pass}}
- {name: but 20 A can be, case: {supply: 460/3/60, design: {motor: 0.5 hp, breaker: 20 A}}, checks: {motor-circuit: fail}}
- {name: a circulator on a 20 A circuit, case: {supply: 120/1/60, design: {motor: 1/25 hp, breaker: 20 A}}, checks: {motor-circuit: pass}}
- {name: and not at 208 V, case: {supply: 208/1/60, design: {motor: 1/6 hp, breaker: 20 A}}, checks: {motor-circuit: fail}}
- {name: three quarters of 14 A may carry it, case: {supply: 460/3/60, design: {motor: 10 hp, breaker: 10.5 A}}, checks: {motor-circuit: warn}}
- {name: less cannot, case: {supply: 460/3/60, design: {motor: 10 hp, breaker: 10 A}}, checks: {motor-circuit: fail}}
- {name: nor on a drive, case: {supply: 460/3/60, design: {motor: 100 hp, breaker: 20 A, starter: vfd}}, checks: {motor-circuit: fail}}
- {name: a drive's large breaker is the maker's, case: {supply: 460/3/60, design: {motor: 10 hp, breaker: 60 A, starter: vfd}}, checks: {motor-circuit: manual}}
- {name: 12.5 hp lies between 14 and 21 A, case: {supply: 460/3/60, design: {motor: 12.5 hp, breaker: 45 A}}, facts: {circuitCurrent: 17.5}, checks: {motor-circuit: pass}}
- {name: 277 V is not in the table, case: {supply: 277/1/60, design: {motor: 1 hp, breaker: 15 A}}, checks: {motor-circuit: needs-input}, asks: design.fullLoadCurrent}
- {name: too small on 50 Hz too, case: {supply: 400/3/50, design: {motor: 11 kW, fullLoadCurrent: 21 A, breaker: 16 A}}, checks: {motor-circuit: fail}, absent: [largestBreaker]}
- {name: a typical current only warns, case: {supply: 400/3/50, design: {motor: 11 kW, breaker: 10 A}}, checks: {motor-circuit: warn}}
- {name: medium voltage, case: {supply: 2300/3/60, design: {motor: 200 hp, breaker: 400 A}}, checks: {motor-circuit: manual}}
- {name: the other voltage's current, case: {supply: 230/3/60, design: {motor: 10 hp, fullLoadCurrent: 13.2 A}}, concern: {motor-circuit: data}}
- {name: silent without its fields, case: {supply: 460/3/60, design.motor: 10 hp}, absent: [motor-circuit, motor.conductors]}
- {name: a breaker is no power, case: {design.breaker: 10 kW}, refused: [design.breaker]}
- {name: a rating that the table lacks goes by its nameplate, case: {supply: 460/3/60, design: {motor: 12 hp, fullLoadCurrent: 15 A}}, facts: {circuitCurrent: 15 A}}
- {name: 1.25 × 65 A takes 4 AWG at 85 A, case: {supply: 460/3/60, design: {motor: 50 hp, breaker: 100 A}}, mentions: [4 AWG], omits: [14 AWG]}
- {name: an unstated service factor allows 115 % of the nameplate, case: {supply: 460/3/60, design: {motor: 50 hp, fullLoadCurrent: 60 A}}, facts: {largestOverload: 69 A}}
- {name: a breaker waits for the voltage, case: {design: {motor: 50 hp, breaker: 100 A}}, checks: {motor-circuit: needs-input}, asks: [supply.voltage]}
- {name: 15 A is never too large, case: {supply: 460/3/60, design: {motor: 1 hp, breaker: 15 A}}, facts: {largestBreaker: 15 A}}
- {name: nor 20 A on a lighting circuit, case: {supply: 130/1/60, design: {motor: 1/6 hp, fullLoadCurrent: 4 A, breaker: 15 A}}, facts: {largestBreaker: 20 A}}
- {name: which 131 V is not, case: {supply: 131/1/60, design: {motor: 1/6 hp, fullLoadCurrent: 4 A, breaker: 15 A}}, facts: {largestBreaker: 15 A}}
- {name: 38 A is 58 % of the table's 65, case: {supply: 460/3/60, design: {motor: 50 hp, fullLoadCurrent: 38 A}}, checks: {motor-circuit: warn}}
- {name: 4 hp on one phase lies midway between 17 and 28 A, case: {supply: 230/1/60, design: {motor: 4 hp, breaker: 50 A}}, facts: {circuitCurrent: 22.5 A}}
