# Margins, motor sizes and flows are read from the quoted tables.
- {name: "a 22 kW motor needs 115 %", case: {codes: [API 610], duty: {flow: 100 m3/h, head: 30 m}, pump.shaftPower: 19.1 kW, design.motor: 22 kW}, checks: {motor-size: pass}}
- {name: "and no less", case: {codes: [API 610], duty: {flow: 100 m3/h, head: 30 m}, pump.shaftPower: 19.2 kW, design.motor: 22 kW}, checks: {motor-size: warn}, mentions: [API 610]}
- {name: "so does one of 75 hp", case: {codes: [API 610], duty: {flow: 100 m3/h, head: 30 m}, pump.shaftPower: 66 hp, design.motor: 75 hp}, checks: {motor-size: warn}}
- {name: "100 hp needs 110 %", case: {codes: [API 610], duty: {flow: 100 m3/h, head: 30 m}, pump.shaftPower: 90.9 hp, design.motor: 100 hp}, checks: {motor-size: pass}}
- {name: "and no less again", case: {codes: [API 610], duty: {flow: 100 m3/h, head: 30 m}, pump.shaftPower: 91 hp, design.motor: 100 hp}, checks: {motor-size: warn}}
- {name: "79 % of best flow", case: {codes: [api610], duty: {flow: 79 m3/h, head: 80 m}, pump.bepFlow: 100 m3/h}, checks: {operating-region: warn}, mentions: [course notes]}
- {name: "a small process pump is overhung", case: {codes: [iso 13709], service: process, duty: {flow: 15 m3/h, head: 30 m}}, recommend: {pump.apiType: OH2, pump.construction: end-suction}}
- {name: "a large one is between bearings", case: {codes: [api-610], service: process, duty: {flow: 1500 m3/h, head: 100 m}}, recommend: {pump.apiType: BB1}}
- {name: "and split radially when hot", case: {codes: [api-610], service: process, duty: {flow: 1500 m3/h, head: 100 m}, liquid: {temperature: 250 C, specificGravity: 0.8, viscosity: thin}}, recommend: {pump.apiType: BB2}}
- {name: "a light flammable liquid takes a barrel", case: {codes: [api-610], service: process, duty: {flow: 100 m3/h, head: 600 m}, pump.stages: 6, liquid: {flammable: true, temperature: 20 C, specificGravity: 0.69, viscosity: thin}}, recommend: {pump.apiType: BB5}}
- {name: "a heavier one need not", case: {codes: [api-610], service: process, duty: {flow: 100 m3/h, head: 600 m}, pump.stages: 6, liquid: {flammable: true, temperature: 20 C, specificGravity: 0.7, viscosity: thin}}, recommend: {pump.apiType: BB3}}
- {name: "until it passes 100 bar", case: {codes: [api-610], service: process, duty: {flow: 100 m3/h, head: 1460 m}, pump.stages: 9, liquid: {flammable: true, temperature: 20 C, specificGravity: 0.7, viscosity: thin}}, recommend: {pump.apiType: BB5}}
- {name: "a job's API 610 leaves chilled water alone", case: {site.codes: [api-610], service: chilled-water, duty: {flow: 114 m3/h, head: 20 m}, pump.bepFlow: 100 m3/h}, checks: {operating-region: pass}, omits: [API 610 governs]}
- {name: "150 C does not call for API 610", case: {service: process, duty: {flow: 50 m3/h, head: 40 m}, liquid.temperature: 150 C}, omits: [consider API 610]}
- {name: "151 C does", case: {service: process, duty: {flow: 50 m3/h, head: 40 m}, liquid.temperature: 151 C}, recommend: {pump.standard: consider-api-610}}
- {name: "5 bar at the suction does not", case: {service: process, duty: {flow: 50 m3/h, head: 40 m}, suction.maximumPressure: 5 barg}, omits: [consider API 610]}
- {name: "5.1 bar does", case: {service: process, duty: {flow: 50 m3/h, head: 40 m}, suction.maximumPressure: 5.1 barg}, recommend: {pump.standard: consider-api-610}}
- {name: "3600 rpm does not", case: {service: process, duty: {flow: 50 m3/h, head: 40 m}, pump.speed: 3600}, omits: [consider API 610]}
- {name: "3700 rpm does", case: {service: process, duty: {flow: 50 m3/h, head: 40 m}, pump.speed: 3700}, recommend: {pump.standard: consider-api-610}}
- {name: "a 330 mm impeller does not", case: {service: process, duty: {flow: 50 m3/h, head: 40 m}, pump.impellerDiameter: 330 mm}, omits: [consider API 610]}
- {name: "331 mm does", case: {service: process, duty: {flow: 50 m3/h, head: 40 m}, pump.impellerDiameter: 331 mm}, recommend: {pump.standard: consider-api-610}}
- {name: "heating in zone 3A is exempt under 25 hp", case: {codes: [ASHRAE 90.1], service: hot-water, duty: {flow: 500 gpm, head: 30 ft}, duty.variableFlow: true, site.climateZone: 3a, design: {motor: 20 hp, starter: across-the-line}}, checks: {energy-code: pass}}
- {name: "and not from there", case: {codes: [ASHRAE 90.1], service: hot-water, duty: {flow: 500 gpm, head: 30 ft}, duty.variableFlow: true, site.climateZone: 3a, design: {motor: 25 hp, starter: across-the-line}}, checks: {energy-code: warn}}
- {name: "15 hp of chilled water needs no zone", case: {codes: [ASHRAE 90.1], service: chilled-water, duty: {flow: 500 gpm, head: 30 ft}, duty.variableFlow: true, design: {motor: 15 hp, starter: across-the-line}}, checks: {energy-code: warn}}
- {name: "6 in takes 740 gpm for 2000 hours", case: {codes: [ASHRAE 90.1], service: condenser-water, duty: {flow: 740 gpm, head: 30 ft}, duty.hoursPerYear: 2000, system.pipes: [{length: 100 ft, size: 6 in}]}, checks: {energy-code: pass}}
- {name: "and 570 for more", case: {codes: [ASHRAE 90.1], service: condenser-water, duty: {flow: 740 gpm, head: 30 ft}, duty.hoursPerYear: 2001, system.pipes: [{length: 100 ft, size: 6 in}]}, facts: {codePipeLoading: 1.298, codePipeSize: 8 in}, checks: {energy-code: warn}}
- {name: "up to 4400 hours", case: {codes: [ASHRAE 90.1], service: condenser-water, duty: {flow: 570 gpm, head: 30 ft}, duty.hoursPerYear: 4400, system.pipes: [{length: 100 ft, size: 6 in}]}, checks: {energy-code: pass}}
- {name: "and then 440", case: {codes: [ASHRAE 90.1], service: condenser-water, duty: {flow: 570 gpm, head: 30 ft}, duty.hoursPerYear: 4401, system.pipes: [{length: 100 ft, size: 6 in}]}, checks: {energy-code: warn}}
- {name: "the hours are asked for where they decide", case: {codes: [ASHRAE 90.1], service: condenser-water, duty: {flow: 570 gpm, head: 30 ft}, system.pipes: [{length: 100 ft, size: 6 in}]}, checks: {energy-code: needs-input}, asks: [duty.hoursPerYear]}
- {name: "a drive allows 680", case: {codes: [ASHRAE 90.1], service: chilled-water, duty: {flow: 680 gpm, head: 30 ft}, design.starter: vfd, system.pipes: [{length: 100 ft, size: 6 in}]}, checks: {energy-code: pass}}
- {name: "a 16 in bore at 6.38 ft/s, of 5 allowed", case: {codes: [ASHRAE 90.1], service: condenser-water, duty: {flow: 4000 gpm, head: 30 ft}, duty.hoursPerYear: 8760, system.pipes: [{length: 100 ft, bore: 16 in}]}, facts: {codePipeLoading: 1.2766}}
- {name: "sewage is out of its scope", case: {codes: [ASHRAE 90.1], service: sewage, duty: {flow: 500 gpm, head: 30 ft}, design.motor: 20 hp}, unused: [codes]}
- {name: a propeller is VS3, case: {codes: [api-610], duty: {flow: 6000 m3/h, head: 4 m}, design.construction: propeller}, mentions: [VS3]}
- {name: a turbine in a pit is VS1, case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, design.construction: vertical-turbine}, mentions: [VS1]}
- name: a turbine on a suction pipe is in a can
  case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, design.construction: vertical-turbine, suction.pipes: [{length: 5 m, size: 8 in}]}
  mentions: [VS6]
- {name: two stages are BB1, case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, pump.stages: 2}, recommend: {pump.apiType: BB1}}
- {name: three are BB3, case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, pump.stages: 3}, recommend: {pump.apiType: BB3}}
- {name: OH1 has feet, case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, pump.apiType: OH1}, mentions: [stands on feet]}
- {name: BB1 has no third stage, case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, pump: {apiType: BB1, stages: 3}}, mentions: [so many stages]}
- {name: it has a second, case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, pump: {apiType: BB1, stages: 2}}, checks: {api-type: pass}}
- {name: BB1 at 200 °C, case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, pump.apiType: BB1, liquid.temperature: 200 C}, mentions: [so hot a liquid needs a radial split]}
- name: BB1 on a light hazardous liquid
  case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, pump.apiType: BB1, liquid: {density: 600 kg/m3, flammable: true, temperature: 20 C}}
  mentions: [so light a liquid]
- name: BB1 on one that may burn
  case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, pump.apiType: BB1, liquid: {density: 600 kg/m3, temperature: 20 C}}
  mentions: [so light a liquid]
- name: pumps in parallel rise 10 % to shut-off
  case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, arrangement.duty: 2}
  facts: {apiShutOffHead: 99 m}
  asks: [pump.shutOffHead]
- {name: a flammable liquid calls for the code, case: {liquid.name: toluene, duty: {flow: 50 m3/h, head: 40 m}}, mentions: [a flammable liquid]}
- {name: so does a toxic one, case: {liquid: {density: 1100 kg/m3, toxic: true}, duty: {flow: 50 m3/h, head: 40 m}}, mentions: [a toxic liquid]}
- {name: water of no service does not, case: {duty: {flow: 200 m3/h, head: 200 m}}, omits: [Process plants commonly]}
- name: 4.9 + 14.24 bar at the discharge does
  case: {service: process, liquid.density: 1220 kg/m3, duty: {flow: 200 m3/h, head: 119 m}, suction.surfacePressure: 4.9 barg}
  mentions: [so high a pressure]
- name: 4.9 + 14.0 bar does not
  case: {service: process, liquid.density: 1200 kg/m3, duty: {flow: 200 m3/h, head: 119 m}, suction.surfacePressure: 4.9 barg}
  omits: [Process plants commonly]
- {name: a job's code reaches an open circuit, case: {site.codes: [api-610], duty: {flow: 200 m3/h, head: 60 m}}, recommend: {pump.apiType: OH2}}
- {name: and not a closed one, case: {site.codes: [api-610], circuit: closed, duty: {flow: 200 m3/h, head: 60 m}}, absent: [pump.apiType]}
- {name: nor ever a fire pump, case: {codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, service: fire}, absent: [pump.apiType]}
- {name: the energy code asks for the service, case: {codes: [ashrae-90.1], duty: {flow: 400 gpm, head: 60 ft}}, checks: {energy-code: needs-input}}
- name: and whether the flow varies
  case: {codes: [ashrae-90.1], service: chilled-water, duty: {flow: 900 gpm, head: 90 ft}, design.motor: 40 hp}
  checks: {energy-code: needs-input}
- name: with no hours, a run too small for the shortest. 400 / 350
  case: {codes: [ashrae-90.1], service: condenser-water, duty.flow: 400 gpm, system.pipes: [{length: 50 ft, size: 4 in}]}
  facts: {codePipeLoading: 1.143}
- name: a branch carries one pump's flow. 200 / 210
  case:
    {codes: [ashrae-90.1], service: condenser-water, duty.flow: 400 gpm, arrangement.duty: 2,
     system.pipes: [{length: 50 ft, size: 4 in, shared: false}]}
  facts: {codePipeLoading: 0.952}
- name: a bore goes by the nearest bore. 105 / 210
  case: {codes: [ashrae-90.1], service: condenser-water, duty.flow: 105 gpm, system.pipes: [{length: 50 ft, bore: 4.52 in}]}
  facts: {codePipeLoading: 0.5}
- name: a size in inches goes by that, however thick the wall. 125 / 250
  case: {codes: [ashrae-90.1], service: condenser-water, duty.flow: 125 gpm, system.pipes: [{length: 50 ft, size: 5 in, wall: 0.75 in}]}
  facts: {codePipeLoading: 0.5}
- {name: 115 % of 18.5 kW is allowed only from 22 kW, case: {codes: [api-610], pump.shaftPower: 18.5 kW}, facts: {apiMotorPower: 22 kW}}
- {name: 110 % of 50 kW only from 56 kW, case: {codes: [api-610], pump.shaftPower: 50 kW}, facts: {apiMotorPower: 56 kW}}
- name: 98 bar may stay axially split
  case:
    {codes: [api-610], duty: {flow: 200 m3/h, head: 98 bar}, pump.apiType: BB3,
     liquid: {density: 800 kg/m3, flammable: true, temperature: 20 C}}
  checks: {api-type: pass}
