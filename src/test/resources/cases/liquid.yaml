# Worked examples from the sources and from handbooks, with the answers printed there.
- {name: "course notes, vapor pressure at 5 C", case: {liquid.temperature: 5 C}, facts: {vaporPressure: 870 Pa}}
- {name: "course notes, vapor pressure at 55 C", case: {liquid.temperature: 55 C}, facts: {vaporPressure: 15758 Pa}}
- {name: "course notes, vapor pressure at 95 C", case: {liquid.temperature: 95 C}, facts: {vaporPressure: 84550 Pa}}
- {name: "IAPWS-IF97 Table 35, 300 K", tolerance: 0.05, case: {liquid.temperature: 300 K}, facts: {vaporPressure: 3.53659 kPa}}
- {name: "IAPWS-IF97 Table 35, 500 K", tolerance: 0.05, case: {liquid.temperature: 500 K}, facts: {vaporPressure: 2.6389 MPa}}

# Each expected value is worked out in the comment or the name, apart from the product.
- {name: nor is fuel oil, case: {service: fuel-oil, duty: {flow: 10 l/s, head: 20 m}}, absent: [density, shaftPower]}
- name: "glycol between rows: the mean of 1008.3, 1006.2, 1017.9 and 1014.8"
  tolerance: 0.01
  case: {liquid: {name: propylene glycol, concentration: 15 %, temperature: 15 C}}
  facts: {density: 1011.8 kg/m3}

# Figures are in the published units, each worked from its formula. The liquid stands 10.128 m above boiling at sea level.
# Liquids. The glycol figures are Melinder's, as tabulated.
- name: "the table's last row"
  case: {liquid: {name: ethylene-glycol, concentration: 30 %, temperature: 100 C}}
  facts: {density: 989.4, viscosity: 0.50334}
- name: "past it the gravity is asked for"
  case: {duty: {flow: 9 m3/h, head: 9 m}, liquid: {name: ethylene-glycol, concentration: 30 %, temperature: 120 C}}
  absent: density
  asks: liquid.specificGravity
- name: "as it is past the last concentration"
  case: {liquid: {name: ethylene-glycol, concentration: 70 %, temperature: 20 C}}
  absent: density
- name: "just above freezing"
  case: {liquid: {name: ethylene-glycol, concentration: 30 %, temperature: -14.3 C}}
  mentions: ethylene glycol
- name: "just below"
  case: {liquid: {name: ethylene-glycol, concentration: 30 %, temperature: -14.9 C}}
  refused: liquid.temperature
- name: "water below zero"
  case: {liquid.temperature: -1 C}
  refused: liquid.temperature
- name: "a gravity of 1.2 is 20 % off water"
  case: {liquid: {name: water, temperature: 4 C, specificGravity: 1.2}}
  facts: {densityGap: 0.2}
- name: "a liquid at its boiling point is no slip"
  case: {liquid: {specificGravity: 1, vaporPressure: 50 kPa}, suction.surfacePressure: 50 kPa absolute}
  absent: boilingGap

# Either side of each limit that no rule's own cases reach. Figures are worked from the sources' formulas, water by IAPWS-IF97.
- {name: "a gravity 1.95 % off the density", case: {liquid: {density: 1000 kg/m3, specificGravity: 1.0195}}, facts: {density: 1000 kg/m3}}
- {name: "2.05 % off", case: {liquid: {density: 1000 kg/m3, specificGravity: 1.0205}}, refused: liquid.density}

# The laws of judging, by example. The pump is H = 40 − 0.001·Q² with P = 5 + 0.05·Q kW, at 1450 rpm.
- {name: a process liquid is not, case: {<<: {service: hot-water, duty: {flow: 20 m3/h, head: 50 m}, liquid: {temperature: 90 C, vaporPressure: 70 kPa}}, service: process}, absent: density}

# Named liquids against handbook figures (CRC, NIST), which are apart from our table's sources.
- {name: toluene at 25 °C, tolerance: 1.5, case: {liquid: {name: toluene, temperature: 25 C}}, facts: {density: 862.2, viscosity: 0.645, vaporPressure: 3.79}}
- {name: ammonia at 25 °C, tolerance: 0.5, case: {liquid: {name: NH3, temperature: 25 C}}, facts: {density: 602.8, vaporPressure: 1003}}
- {name: "40 % caustic lies between two rows", tolerance: 1, case: {liquid: {name: 40% NaOH, temperature: 20 C}}, facts: {density: 1430}}
- {name: seawater is of the open ocean, case: {liquid.name: sea water}, facts: {density: 1025}, mentions: open ocean}
- {name: a name with its strength, case: {liquid: {name: seawater 3.5 %, concentration: 3.5 %}}, facts: {density: 1025}}
- {name: two strengths, case: {liquid: {name: caustic soda 50 %, concentration: 20 %}}, refused: liquid.concentration}
- {name: given figures outrank the table, case: {liquid: {name: methanol, specificGravity: 0.8, vaporPressure: 20 kPa}}, facts: {density: 800, vaporPressure: 20}}
- name: nothing is carried past the last row
  case: {duty: &duty {flow: 10 m3/h, head: 3 bar}, liquid: {name: methanol, temperature: 100.1 C}}
  absent: [density, vaporPressure]
  asks: [liquid.specificGravity, liquid.vaporPressure]
- {name: nor below the first, case: {liquid: {name: benzene, temperature: 9.9 C}}, absent: density}
- {name: nor to a stronger acid, case: {duty: *duty, liquid.name: 98% sulfuric acid}, absent: density, asks: liquid.specificGravity}
- {name: a solution's strength is asked for, case: {duty: *duty, liquid.name: caustic soda}, asks: liquid.concentration}
- {name: "98 % is undiluted", case: {liquid: {name: ethanol, concentration: 98 %}}, facts: {density: 790}}
- {name: "97.9 % is a mixture", case: {liquid: {name: ethanol, concentration: 97.9 %}}, absent: density}
- {name: heavy fuel is not tabled at our 20 °C, case: {duty: *duty, liquid.name: IFO 180}, absent: density, asks: liquid.temperature}
- {name: an oil grade is its viscosity at 40 °C, case: {liquid: {name: ISO VG 220, temperature: 40 C}}, facts: {viscosity: 220}}
- name: one sample of heavy fuel passes no motor
  case: {duty: {flow: 50 m3/h, head: 30 m}, liquid: {name: IFO 180, temperature: 50 C}, design: {construction: end-suction, motor: 30 kW}}
  facts: {viscosity: 180}
  checks: {motor-size: needs-input}
- name: a tabled density still fails a motor far too small
  case: {duty: {flow: 100 m3/h, head: 30 m}, liquid.name: diesel, pump.efficiency: 60 %, design.motor: 9 kW}
  checks: {motor-size: fail}
- name: a liquefied gas is at its vapor pressure
  case: {duty: *duty, liquid: {name: butane, temperature: 30 C}, suction: {level: 3 m, losses: 0.5 m}}
  facts: {npshAvailable: 2.5}
- name: and a gauge reading needs its temperature
  case: {duty: *duty, liquid.name: propane, suction: {surfacePressure: 5 barg, level: 3 m, losses: 0.5 m}}
  checks: {npsh-margin: needs-input}
  absent: data-consistency
  asks: liquid.temperature
# Dow's tables give 30 % of ethylene glycol by volume as 32.4 % by mass.
- {name: glycol by volume, case: {liquid: {name: EG, concentration: 30 % by volume}}, facts: {massConcentration: 0.324}}
- {name: said in its name, case: {liquid.name: 30% v/v ethylene glycol}, facts: {massConcentration: 0.324}}
# ASTM D2161, Table 1.
- {name: "97.8 SSU is 20 cSt", tolerance: 0.1, case: {liquid.viscosity: 97.8 SSU}, facts: {viscosity: 20}}
- {name: "42.4 SSU is 5 cSt", case: {liquid.viscosity: 42.4 SUS}, facts: {viscosity: 5}}
- {name: no liquid is as quick as 20 SSU, case: {liquid.viscosity: 20 SSU}, refused: liquid.viscosity}
- {name: an atmosphere is absolute, case: {suction.surfacePressure: 2 atm}, facts: {surfacePressure: 202.65}}
- {name: a slurry is not as light as water, case: {duty: {flow: 100 m3/h, head: 40 m}, liquid: {name: water, solids: 5.1 %}, pump.efficiency: 72 %, design.motor: 18.5 kW}, checks: {motor-size: needs-input}}
- {name: a few solids change little, case: {duty: {flow: 100 m3/h, head: 40 m}, liquid: {name: water, solids: 5 %}, pump.efficiency: 72 %, design.motor: 18.5 kW}, checks: {motor-size: pass}}
- {name: a slurry of known density takes 22 kW, case: {duty: {flow: 100 m3/h, head: 40 m}, liquid: {name: water, solids: 50 %, specificGravity: 1.45}, pump.efficiency: 72 %, design.motor: 18.5 kW}, checks: {motor-size: fail}}
- name: 5 % glycol lies midway between water's 4.185 and the 4.046 of 10 %
  case: {duty: {flow: 50 m3/h, head: 20 m}, pump.efficiency: 70 %, liquid: {name: ethylene-glycol, concentration: 5 %, temperature: 20 C}}
  facts: {specificHeat: 4.1155}
  tolerance: 0.05
