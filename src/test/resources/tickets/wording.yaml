# Requests in our own words, in the manner of forum posts and issues.
# read: the whole case, or one for each pump. asks: text that the questions must quote; with none, nothing may be asked.
- text: Looking for a booster to do 120 gpm against 140 feet of head. Power on site is 208V three phase.
  read: {duty.flow: 120 gpm, duty.head: 140 ft, supply.voltage: 208 V, supply.phases: 3}
- text: "Hi all, we have a cooling tower pump rated 450 m3/hr at 28 m, driven by a 55 kW motor at 1480 rpm. NPSHa is 6.5 m and the vendor quotes NPSHr of 5.8 m. Is that enough margin?"
  read: {service: condenser-water, duty.flow: 450 m3/h, duty.head: 28 m, design.motor: 55 kW, pump.speed: 1480 rpm, suction.npshAvailable: 6.5 m, pump.npshRequired: 5.8 m}
- text: "My well is 220 ft deep and I want 10 gpm at 50 psi in the house. Would a 3/4 hp submersible do?"
  read: {duty.flow: 10 gpm, design.motor: 3/4 hp, design.construction: submersible}
  asks: [220 ft, 50 psi]
- text: "P-204A/B: Q=85 m3/h, H=62 m, SG 0.84, 2950 rpm, 22kW, 400V/3ph/50Hz"
  read: {tag: P-204A/B, duty.flow: 85 m3/h, duty.head: 62 m, liquid.specificGravity: 0.84, pump.speed: 2950 rpm, design.motor: 22 kW, supply.voltage: 400 V, supply.phases: 3, supply.frequency: 50 Hz}
- text: "Contractor submitted an end suction pump, 1,200 GPM @ 85' TDH, 82% efficient, 40HP, 1770RPM. OK to approve?"
  read: {design.construction: end-suction, duty.flow: 1200 gpm, duty.head: 85 ft, pump.efficiency: 82 %, design.motor: 40 hp, pump.speed: 1770 rpm}
- text: "Need to move 30% propylene glycol at 40F, 240 gpm, 65 ft head. On a VFD."
  read: {liquid.name: propylene-glycol, liquid.concentration: 30 %, liquid.temperature: 40 F, duty.flow: 240 gpm, duty.head: 65 ft, drive.variableSpeed: true}
- text: "The existing pump does 300 gpm at 60 ft. We now need 450 gpm at 80 ft."
  read: {duty.flow: 450 gpm, duty.head: 80 ft}
  asks: [300 gpm, 60 ft]
- text: "Suction pressure is 20 psi and discharge pressure is 85 psi, flow about 150 gpm, motor 10 hp."
  read: {duty.flow: 150 gpm, duty.head: 65 psi, design.motor: 10 hp}
- text: "The gauge on the discharge reads 6 bar at 40 m3/h."
  read: {duty.flow: 40 m3/h}
  asks: [6 bar]
- text: "Please check both. CHWP-1 is 600 gpm at 90 ft with a 20 hp motor. CWP-1 is 750 gpm at 55 ft with a 15 hp motor. Both are on 460/3/60."
  read:
    - {tag: CHWP-1, duty.flow: 600 gpm, duty.head: 90 ft, design.motor: 20 hp, supply.voltage: 460 V, supply.phases: 3, supply.frequency: 60 Hz}
    - {tag: CWP-1, duty.flow: 750 gpm, duty.head: 55 ft, design.motor: 15 hp, supply.voltage: 460 V, supply.phases: 3, supply.frequency: 60 Hz}
- text: "I have to pump 2000 litres per hour up to a tank, total head 35 metres, single phase 230 V."
  read: {duty.flow: 2000 l/h, duty.head: 35 m, supply.voltage: 230 V, supply.phases: 1}
- text: "Irrigation from a pond. 60 gallons a minute, suction lift of 12 feet, 110 ft TDH, 3-hp motor."
  read: {duty.flow: 60 gpm, suction.lift: 12 ft, duty.head: 110 ft, design.motor: 3 hp}
- text: "Flow is 500 gpm (114 m3/h) and head is 100 ft (30.5 m). Motor is 20 hp / 15 kW."
  read: {duty.flow: 500 gpm, duty.head: 100 ft, design.motor: 20 hp}
- text: "We're pumping diesel from the bulk tank to the day tank, 25 gpm at 40 psi."
  read: {liquid.name: diesel, duty.flow: 25 gpm, duty.head: 40 psi}
- text: "The chiller is 700 kW and needs 30 l/s at 180 kPa."
  read: {duty.flow: 30 l/s, duty.head: 180 kPa}
  asks: [700 kW]
- text: "Flow will be somewhere in the 200-250 gpm range with 70 ft of head."
  read: {duty.head: 70 ft}
  asks: [200-250 gpm]
- text: "Boiler feed pump, 18 m3/h, 160 m head, water at 105 °C, NPSH available 3.2 m, 15 kW 2900 rpm"
  read: {service: boiler-feed, duty.flow: 18 m3/h, duty.head: 160 m, liquid.temperature: 105 C, suction.npshAvailable: 3.2 m, design.motor: 15 kW, pump.speed: 2900 rpm}
- text: "Can you look at this by 3 pm on 12 March? Room 214, building 7. Pump is 80 gpm at 45 ft. Call me on 555-0134."
  read: {duty.flow: 80 gpm, duty.head: 45 ft}
- text: "Static head is 40 ft, and there is 600 ft of 4\" pipe. I need 200 gpm."
  read: {system.staticHead: 40 ft, duty.flow: 200 gpm}
  asks: [600 ft, '4"']
- text: "Vendor changed the motor from 25 hp to 20 hp. Duty is still 700 gpm at 90 ft."
  read: {design.motor: 20 hp, duty.flow: 700 gpm, duty.head: 90 ft}
  asks: [25 hp]
- text: "Two pumps in parallel, 400 gpm each at 75 ft, 15 hp motors."
  read: {arrangement.duty: 2, duty.flow: 800 gpm, duty.head: 75 ft, design.motor: 15 hp}
- text: "flow 35 l/s head 24 m speed 1450 rpm motor 15 kw efficiency 76%"
  read: {duty.flow: 35 l/s, duty.head: 24 m, pump.speed: 1450 rpm, design.motor: 15 kW, pump.efficiency: 76 %}
- text: "The curve shows 17.2 bhp at our duty of 550 gpm and 95 ft, shutoff head 118 ft. They picked a 20 hp motor."
  read: {pump.shaftPower: 17.2 hp, duty.flow: 550 gpm, duty.head: 95 ft, pump.shutOffHead: 118 ft, design.motor: 20 hp}
- text: "Site is 1800 m above sea level and the plant room gets to 45 C. 90 m3/h at 40 m."
  read: {site.altitude: 1800 m, site.ambientTemperature: 45 C, duty.flow: 90 m3/h, duty.head: 40 m}
- text: "- [x] **Flow rating** (gph) = 900 gph, or 3400 lph\n- [x] **Maximum height** = 4m, or 13ft\n- [x] **Power requirements** = 230V, 80W"
  read: {duty.flow: 900 gph, supply.voltage: 230 V, design.motor: 80 W}
  asks: [4m]
- text: "Oil with a viscosity of 220 cSt and a specific gravity of 0.89, gear pump, 6 m3/h at 8 bar differential."
  read: {liquid.name: oil, liquid.viscosity: 220 cSt, liquid.specificGravity: 0.89, design.construction: gear, duty.flow: 6 m3/h, duty.head: 8 bar}
- text: "We are replacing the sewage ejector in the basement. Design point is 100 gpm at\n28 ft and the engineer has scheduled a 2 hp motor at\n1750 rpm."
  read: {service: sewage, duty.flow: 100 gpm, duty.head: 28 ft, design.motor: 2 hp, pump.speed: 1750 rpm}
- text: "Duty: 45 m3/h @ 3.5 bar\nMotor: 7.5 kW IE3, 2900 rpm\nNotes: installed outdoors, no VFD"
  read: {duty.flow: 45 m3/h, duty.head: 3.5 bar, design.motor: 7.5 kW, pump.speed: 2900 rpm, site.outdoor: true, drive.variableSpeed: false}
- text: "Flow: 500 gpm\nHead: 100 ft\nMotor: 20 hp (was 15 hp)"
  read: {duty.flow: 500 gpm, duty.head: 100 ft, design.motor: 20 hp}
  asks: [15 hp]
- text: "| Tag | Flow (gpm) | Head (ft) | Motor (hp) |\n|---|---|---|---|\n| P-1 | 200 | 50 | 5 |\n| P-2 | 900 | 80 | 15 |"
  read:
    - {tag: P-1, duty.flow: 200 gpm, duty.head: 50 ft, design.motor: 5 hp}
    - {tag: P-2, duty.flow: 900 gpm, duty.head: 80 ft, design.motor: 15 hp}
- text: "| | Existing | Proposed |\n|---|---|---|\n| Flow | 300 gpm | 420 gpm |\n| Head | 60 ft | 75 ft |"
  read: {duty.flow: 420 gpm, duty.head: 75 ft}
  asks: [300 gpm, 60 ft]
- text: "Hot water circulator 12 gpm 18 ft 1/6 hp 115V"
  read: {service: hot-water, duty.flow: 12 gpm, duty.head: 18 ft, design.motor: 1/6 hp, supply.voltage: 115 V}
- text: "The motor pulls 31 amps but the nameplate says 27 A. 20 hp, 460 V. Pump is 600 gpm at 100 ft."
  read: {design.fullLoadCurrent: 27 A, design.motor: 20 hp, supply.voltage: 460 V, duty.flow: 600 gpm, duty.head: 100 ft}
  asks: [31 amps]
- text: "Is a half horse pump enough for 15 gpm at 60 ft?"
  read: {design.motor: 1/2 hp, duty.flow: 15 gpm, duty.head: 60 ft}
- text: "Should we go 15 or 20 hp for 500 gpm at 100 ft?"
  read: {duty.flow: 500 gpm, duty.head: 100 ft}
  asks: [15 or 20 hp]
- text: "Toluene transfer in a Zone 1 area, 20 m3/h, differential head 35 m, 25 degC, 4 kW."
  read: {liquid.name: toluene, site.hazardousArea: zone-1, duty.flow: 20 m3/h, duty.head: 35 m, liquid.temperature: 25 C, design.motor: 4 kW}
- text: "Chilled water pump: 480 gpm, 70 ft, 15 hp\nCondenser water pump: 600 gpm, 50 ft, 10 hp"
  read:
    - {tag: Chilled water pump, service: chilled-water, duty.flow: 480 gpm, duty.head: 70 ft, design.motor: 15 hp}
    - {tag: Condenser water pump, service: condenser-water, duty.flow: 600 gpm, duty.head: 50 ft, design.motor: 10 hp}
- text: "5 stage vertical turbine, 800 gpm, 310 ft total dynamic head, 100 hp, 9.5 in impeller"
  read: {pump.stages: 5, design.construction: vertical-turbine, duty.flow: 800 gpm, duty.head: 310 ft, design.motor: 100 hp, pump.impellerDiameter: 9.5 in}
- text: "The box says max 3600 l/h and max head 45 m, 800 W. Will it do for my garden?"
  read: {design.motor: 800 W}
  asks: [3600 l/h, 45 m]
- text: "Q = 12,5 m³/h; H = 32 m; n = 2900 min-1; P2 = 2,2 kW"
  read: {duty.flow: 12.5 m3/h, duty.head: 32 m, pump.speed: 2900 rpm, design.motor: 2.2 kW}
- text: "hi guys. new to this. got a 1.5hp pump pushing water 80 feet uphill thru 400 feet of 1 1/4 inch poly, want about 20gpm at the top. thoughts?"
  read: {design.motor: 1.5 hp, system.staticHead: 80 ft, duty.flow: 20 gpm}
  asks: [400 feet, 1 1/4 inch]
- text: "Dear Sir, Our pump details are as below.\nCapacity - 250 m3/hr\nDiff. Head - 120 mtrs\nSpeed - 2975 RPM\nMotor rating - 132 KW\nNPSH(R) - 4.2 m\nNPSH(A) - 4.6 m\nSp. Gr. - 0.78\nKindly advise."
  read: {duty.flow: 250 m3/h, duty.head: 120 m, pump.speed: 2975 rpm, design.motor: 132 kW, pump.npshRequired: 4.2 m, suction.npshAvailable: 4.6 m, liquid.specificGravity: 0.78}
- text: "The pump was sized for 350 gpm and a TDH of 72 feet. It has a 7.5 HP motor that keeps tripping."
  read: {duty.flow: 350 gpm, duty.head: 72 ft, design.motor: 7.5 hp}
- text: "I calculated a total dynamic head of roughly 46 m for a flow of 12 L/s. Which motor?"
  read: {duty.flow: 12 l/s, duty.head: 46 m}
- text: "NPSH available is 14 ft, required is 16 ft. 900 gpm, 120 ft."
  read: {suction.npshAvailable: 14 ft, pump.npshRequired: 16 ft, duty.flow: 900 gpm, duty.head: 120 ft}
- text: "GPM 500 TDH 100 HP 15"
  read: {duty.flow: 500 gpm, design.motor: 15 hp}
  asks: ["100"]
- text: "GPM: 500, TDH (ft): 100, HP: 15, RPM: 1750"
  read: {duty.flow: 500 gpm, duty.head: 100 ft, design.motor: 15 hp, pump.speed: 1750 rpm}
- text: "We need to lift 30 m3/h of seawater 25 m to the deck."
  read: {duty.flow: 30 m3/h, liquid.name: seawater}
  asks: [25 m]
- text: "Pump delivers 75 ft at 320 gpm. Fluid is 180 degree water."
  read: {duty.flow: 320 gpm, duty.head: 75 ft}
  asks: [180 degree]
- text: "City pressure is 45 psi, we need 80 psi at the top floor with 150 gpm."
  read: {duty.flow: 150 gpm}
  asks: [45 psi, 80 psi]
- text: "Old pump:\n- 200 gpm\n- 50 ft head\n- 5 hp\n\nNew pump:\n- 300 gpm\n- 70 ft head"
  read: {duty.flow: 300 gpm, duty.head: 70 ft}
  asks: [200 gpm, 50 ft, 5 hp]
- text: "Pump 1\nFlow: 100 gpm\nHead: 40 ft\n\nPump 2\nFlow: 250 gpm\nHead: 60 ft\nMotor: 3 hp"
  read: [{tag: Pump 1, duty.flow: 100 gpm, duty.head: 40 ft}, {tag: Pump 2, duty.flow: 250 gpm, duty.head: 60 ft, design.motor: 3 hp}]
- text: "Is it ok to run the 30 kW pump at 42 Hz? Duty 200 m3/h / 35 m."
  read: {design.motor: 30 kW, duty.flow: 200 m3/h, duty.head: 35 m}
  asks: [42 Hz]
- text: "98% sulphuric acid, 10 m3/h, 25 m head, ambient temperature 35 C"
  read: {liquid.name: sulfuric-acid, liquid.concentration: 98 %, duty.flow: 10 m3/h, duty.head: 25 m, site.ambientTemperature: 35 C}
- text: "1 duty + 1 standby, 22 l/s at 250 kPa, 11kW, 415V 3ph 50Hz, DOL starting"
  read: {arrangement.duty: 1, arrangement.standby: 1, duty.flow: 22 l/s, duty.head: 250 kPa, design.motor: 11 kW, supply.voltage: 415 V, supply.phases: 3, supply.frequency: 50 Hz, design.starter: across-the-line}
- text: "Thanks for the quick reply. Just to confirm the motor is 15 hp, not 20 hp. Flow and head as before (500 gpm, 100 ft)."
  read: {design.motor: 15 hp, duty.flow: 500 gpm, duty.head: 100 ft}
  asks: [20 hp]
- text: "Rated for 1,500 gpm at 125 psi, 150 hp, 3560 rpm, churn pressure 140 psi"
  read: {duty.flow: 1500 gpm, duty.head: 125 psi, design.motor: 150 hp, pump.speed: 3560 rpm, pump.shutOffHead: 140 psi}
- text: "Friction loss is 22 ft and static head is 35 ft at 180 gpm."
  read: {system.staticHead: 35 ft, duty.flow: 180 gpm}
  asks: [22 ft]
- text: "The 2 hp pump on the 500 gallon tank runs 6 hours a day, moving 40 gpm with 55 ft of total head."
  read: {design.motor: 2 hp, duty.flow: 40 gpm, duty.head: 55 ft}
  asks: [500 gallon]
- text: "Design flow 600 gpm, minimum flow 150 gpm, design head 80 ft, pump efficiency 79%, motor efficiency 93%"
  read: {duty.flow: 600 gpm, duty.minimumFlow: 150 gpm, duty.head: 80 ft, pump.efficiency: 79 %, design.motorEfficiency: 93 %}
- text: "500 gpm at 100 ft with a twenty five horsepower motor"
  read: {duty.flow: 500 gpm, duty.head: 100 ft}
  asks: [five horsepower]
- text: "500 gpm at 100 ft. Motor is 15."
  read: {duty.flow: 500 gpm, duty.head: 100 ft}
  asks: [Motor is 15]
- text: "Flow: 500 gpm\nHead: 100 ft static\nMoter: 15 hp"
  read: {duty.flow: 500 gpm, system.staticHead: 100 ft}
  asks: [15 hp]
- text: "Supplier offers 50 cubic meters per hour at 4 bar with a 4-pole 11 kW motor; liquid temp 80°C; the pump sits 3 m above the water level."
  read: {duty.flow: 50 m3/h, duty.head: 4 bar, design.motor: 11 kW, liquid.temperature: 80 C, suction.lift: 3 m}
- text: "P-1 and P-2 are 300 gpm at 50 ft, 7.5 hp. P-3 is the same but 5 hp."
  read: [{tag: "P-1, P-2", duty.flow: 300 gpm, duty.head: 50 ft, design.motor: 7.5 hp}, {tag: P-3, design.motor: 5 hp}]
- text: "Flow rate required: 3.5 L/s. Head required: 18 m. Available supply: 230 V, 50 Hz."
  read: {duty.flow: 3.5 l/s, duty.head: 18 m, supply.voltage: 230 V, supply.frequency: 50 Hz}
- text: "Q: is 10 hp enough for 400 gpm @ 90ft?\nPriority: 2\nDue: 2026-03-01"
  read: {design.motor: 10 hp, duty.flow: 400 gpm, duty.head: 90 ft}
- text: "We have a 10 hp motor on the shelf, 230/460 V. Need 250 gpm, 100 ft hd."
  read: {design.motor: 10 hp, duty.flow: 250 gpm, duty.head: 100 ft}
  asks: [230/460 V]
- text: "Condensate pump, 30 gpm at 20 psig discharge, 200°F"
  read: {service: condensate, duty.flow: 30 gpm, liquid.temperature: 200 F}
  asks: [20 psig]
- text: "The pump needs to deliver 15 m3/h to a height of 30 m; the motor is rated at 3 kW and the room is at 40 C."
  read: {duty.flow: 15 m3/h, design.motor: 3 kW, site.ambientTemperature: 40 C}
  asks: [30 m]
- text: "Booster pump\n\nFlow: 100 gpm\nHead: 50 ft\nTag: P-1\nMotor: 5 hp"
  read: {tag: P-1, duty.flow: 100 gpm, duty.head: 50 ft, design.motor: 5 hp}
- text: "### Description\n\nThe loop needs 100 gpm at 50 ft, and a spare as well."
  read: {duty.flow: 100 gpm, duty.head: 50 ft}
- text: "P1: 100 gpm at 50 ft\nP2: 200 gpm at 60 ft\nP2 motor: 5 hp"
  read: [{tag: P1, duty.flow: 100 gpm, duty.head: 50 ft}, {tag: P2, duty.flow: 200 gpm, duty.head: 60 ft, design.motor: 5 hp}]
- text: "500 gpm at 100 ft, motor 10 hp or 25 hp"
  read: {duty.flow: 500 gpm, duty.head: 100 ft}
  asks: [10 hp, 25 hp]
- text: "500 gpm at 100 ft, next to a 5 hp fan motor and a 2 hp jockey pump"
  read: {duty.flow: 500 gpm, duty.head: 100 ft}
  asks: [5 hp, 2 hp]
- text: "Flow: 500 gpm\nHead: 100 ft\nThe old motors were 10 hp, later 25 hp."
  read: {duty.flow: 500 gpm, duty.head: 100 ft}
  asks: [10 hp, 25 hp]
- text: "Pump 1 500 gpm, head 100 ft"
  read: {duty.head: 100 ft}
  asks: [500 gpm]
- text: "300 gpm at 45 ft, no standby pump, no check valve. It will be installed outside with a NEMA 1 starter."
  read: {duty.flow: 300 gpm, duty.head: 45 ft, arrangement.standby: 0, design.checkValve: none, site.outdoor: true, design.starterNema: "1"}
- text: "100 gpm at 100 ft. It is in an ATEX hazardous area and the motor is not explosion proof."
  read: {duty.flow: 100 gpm, duty.head: 100 ft, design.motorEx: none}
  asks: [hazardous area]
- text: "100 gpm at 100 ft in a Zone 1 hazardous area"
  read: {duty.flow: 100 gpm, duty.head: 100 ft, site.hazardousArea: zone-1}
- text: "100 gpm at 100 ft. It is not in a hazardous area."
  read: {duty.flow: 100 gpm, duty.head: 100 ft}
- text: "Gear pump, 20 gpm at 100 ft. There is no relief valve."
  read: {duty.flow: 20 gpm, duty.head: 100 ft, design.construction: gear}
  asks: [no relief valve]
- text: "Diesel fire pump, 1500 gpm at 280 ft"
  read: {service: fire, design.driver: diesel, duty.flow: 1500 gpm, duty.head: 280 ft}
- text: "1000 gpm total at 80 ft, two 20 hp pumps in parallel"
  read: {duty.flow: 1000 gpm, duty.head: 80 ft, arrangement.duty: 2, design.motor: 20 hp}
- text: "Irrigation pump for zone 2, 50 gpm at 40 ft"
  read: {service: irrigation, duty.flow: 50 gpm, duty.head: 40 ft}
- text: "Irrigation pump in Zone 2, 50 gpm at 40 ft"
  read: {service: irrigation, site.hazardousArea: zone-2, duty.flow: 50 gpm, duty.head: 40 ft}
