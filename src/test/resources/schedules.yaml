# Made-up schedules, and all that an engineer would read from each pump's row.
# "unread" lists the fields set aside in the last row, "asks" the headings that are questions, and "skips" words in what is listed as skipped.
- name: notes hold only where they are cited, and only if they state something
  schedule: |
    PUMP SCHEDULE
    UNIT NO.,SERVICE,TYPE,FLOW (GPM),TOTAL HEAD (FT),SUCTION SIZE (IN),MOTOR,,,REMARKS
    ,,,,,,HP,VOLT/PH,VFD (Y/N),
    P-1,HEATING WATER,END SUCT.,180,65,2.5,7.5,460/3,Y,1 THRU 3
    P-2,HEATING WATER,CARTRIDGE CIRCULATOR,12,15,1,1/6,120/1,N,4
    NOTES:
    1. PROVIDE INVERTER DUTY MOTOR.
    2. PUMPS OPERATE DUTY/STANDBY.
    3. SELECT FOR 25% ETHYLENE GLYCOL.
    4. SEALS SHALL BE SUITABLE FOR 50% GLYCOL.
  pumps:
    - "{tag: P-1, service: hot-water, duty: {flow: 180 gpm, head: 65 ft}, design: {construction: end-suction, motor: 7.5 hp}, supply: 460/3, drive.variableSpeed: true, arrangement.standby: 1, liquid: {name: ethylene-glycol, concentration: 25 %}}"
    - "{tag: P-2, service: hot-water, duty: {flow: 12 gpm, head: 15 ft}, design: {construction: in-line, motor: 1/6 hp}, supply: 120/1, drive.variableSpeed: false}"
- name: a note that nobody cites holds for the service that it names
  schedule: |
    TAG,SERVICE,GPM,HEAD (FT)
    P-1,CHW,100,50
    P-2,HHW,100,50
    NOTE: THE CHILLED WATER SYSTEM HOLDS 30% PROPYLENE GLYCOL.
  pumps:
    - "{tag: P-1, service: chilled-water, duty: {flow: 100 gpm, head: 50 ft}, liquid: {name: propylene-glycol, concentration: 30 %}}"
    - "{tag: P-2, service: hot-water, duty: {flow: 100 gpm, head: 50 ft}}"
- name: other equipment among plumbing pumps
  schedule: |
    PLUMBING EQUIPMENT
    MARK,DESCRIPTION,GPM,FT. HD.,HP,WATTS
    RCP-1,DOMESTIC HOT WATER RECIRCULATION PUMP,5,12,-,87
    SE-1,DUPLEX SEWAGE EJECTOR,100 EA,30,(2) 2,-
    WH-1,ELECTRIC WATER HEATER,4,-,-,4500
    SP-2,,,,,NOT USED
  pumps:
    - "{tag: RCP-1, service: domestic-water, circuit: closed, duty: {flow: 5 gpm, head: 12 ft}, design.motor: 87 W}"
    - "{tag: SE-1, service: sewage, duty: {flow: 100 gpm, head: 30 ft}, design.motor: 2 hp}"
  skips: ["Other equipment: WH-1", "Not in use: SP-2"]
- name: a chiller's table with no title
  schedule: |
    TAG,TONS,GPM,WPD (FT),KW
    WC-1,200,480,15,120
    TAG,GPM,HEAD (FT),HP
    P-1,480,60,15
  pumps: ["{tag: P-1, duty: {flow: 480 gpm, head: 60 ft}, design.motor: 15 hp}"]
  skips: [WC-1]
- name: flow by mass, and two duty pumps
  schedule: |
    Ref,System,Duty,,Fluid Temp,Arrangement,Control
    ,,Flow Rate,Resistance,,,
    ,,kg/s,kPa,°C,,
    P02,CHW Secondary,12.5,180,6/12,Duty/Assist/Standby,Fixed speed
  pumps: ["{tag: P02, service: chilled-water, duty: {flow: 25 kg/s, head: 180 kPa}, liquid.temperature: 12 C, arrangement: {duty: 2, standby: 1}, drive.variableSpeed: false}"]
# 200 gpm at 50 psi is 5.8 water horsepower, which one 5 hp motor cannot give.
- name: a set's flow is shared by the fewest pumps that could
  schedule: |
    TAG,SYSTEM CAPACITY (GPM),BOOST (PSI),NO. OF PUMPS,HP EACH
    BP-1,200,50,3,5
  pumps: ["{tag: BP-1, duty: {flow: 200 gpm, head: 50 psi}, arrangement.duty: 2, design.motor: 5 hp}"]
- name: a process list's design figures are the casing's, and pH is no phase
  schedule: |
    Item No,Service,Type,Normal Flow m3/h,Rated Flow m3/h,Diff. Head m,Oper. Temp. C,Design Temp. C,Design Press. barg,Sp. Gr.,Hyd. Power kW,Absorbed kW,Driver kW,pH
    10-P-101A/B,Naphtha reflux,OH2,100,110,108,65,120,19,0.7,22.6,33,45,7
  pumps: ["{tag: 10-P-101A/B, service: process, duty: {flow: 110 m3/h, head: 108 m}, liquid: {name: naphtha, temperature: 65 C, specificGravity: 0.7}, pump.shaftPower: 33 kW, design: {construction: end-suction, motor: 45 kW}}"]
- name: head from two pressures
  schedule: |
    Tag,Flow (m3/h),Suction pressure (bara),Discharge pressure (barg)
    P-1,40,3.01325,8
  pumps: ["{tag: P-1, duty: {flow: 40 m3/h, head: 6 bar}}"]
- name: a booster's discharge pressure alone is no head
  schedule: |
    TAG,SERVICE,GPM,DISCHARGE PRESSURE (PSI)
    BP-1,DOMESTIC WATER,80,75
  pumps: ["{tag: BP-1, service: domestic-water, duty.flow: 80 gpm}"]
  unread: [duty.head]
- name: two maxima are no duty
  schedule: |
    Tag,Max. flow (l/min),Max. head (m),kW
    P-1,500,20,1.5
  pumps: ["{tag: P-1, design.motor: 1.5 kW}"]
  unread: [duty.flow, duty.head]
- name: several values in a cell
  schedule: |
    MARK,GPM @ FT. HD.,HP/RPM,MAX WORKING PRESSURE (PSI),SHUT-OFF HEAD (FT),VOLTS/Ø
    P-2,20 @ 15,1/4 / 1750,175,19,208-230/1
  pumps: ["{tag: P-2, duty: {flow: 20 gpm, head: 15 ft}, design.motor: 1/4 hp, pump: {speed: 1750, shutOffHead: 19 ft}, design.pressureRating: 175 psi, supply.phases: 1}"]
  unread: [supply.voltage]
- name: cells that say what they are
  schedule: |
    ,CAPACITY,MOTOR,,,REMARKS
    P-1,200 GPM @ 60 FT,5 HP,1750,460V/3PH/60HZ
  pumps: ["{tag: P-1, duty: {flow: 200 gpm, head: 60 ft}, design.motor: 5 hp, pump.speed: 1750, supply: 460/3/60}"]
- name: a zero that nobody filled in
  schedule: |
    Mark,Flow,Pump Head,Motor HP
    P-2,0 GPM,40 ft,0.00 hp
  pumps: ["{tag: P-2, duty.head: 40 ft}"]
  unread: [duty.flow, design.motor]
# 20 l/s at 30 m is 5.9 kW of water power; 20 m3/h would be 1.6 kW, on an 11 kW motor.
- name: physics chooses a unit, and asks
  schedule: |
    Tag,Flow,Head (m),Motor (kW)
    P-1,20,30,11
  pumps: ["{tag: P-1, duty: {flow: 20 l/s, head: 30 m}, design.motor: 11 kW}"]
  asks: [Flow]
- name: physics does not mend an overloaded motor with a unit that the table lacks
  schedule: |
    Tag,Flow (m3/h),Head (m),NPSHr,Motor (kW)
    P-1,100,100,4,15
  pumps: ["{tag: P-1, duty: {flow: 100 m3/h, head: 100 m}, pump.npshRequired: 4 m, design.motor: 15 kW}"]
- name: no unit anywhere
  schedule: |
    Tag,Flow,Head
    P-1,20,30
  pumps: ["{tag: P-1}"]
  unread: [duty.flow, duty.head]
  asks: [Flow, Head]
- name: dual units that disagree, beside a pair that is only rounded
  schedule: |
    TAG,FLOW,,HEAD,
    ,GPM,[L/s],FT,[kPa]
    P-1,40,[3],50,[800]
  pumps: ["{tag: P-1, duty: {flow: 40 gpm, head: 50 ft}}"]
  asks: [HEAD FT]
- name: a close call
  schedule: |
    TAG,SUMMER GPM,WINTER GPM,HEAD FT
    P-1,300,200,60
  pumps: ["{tag: P-1, duty: {flow: 300 gpm, head: 60 ft}}"]
  asks: [SUMMER GPM]
- name: pumps across the page, with a note
  schedule: |
    PUMP SCHEDULE,,,
    DESIGNATION,,P-1,P-2
    PERFORMANCE,FLOW (GPM),500,200
    ,HEAD (FT),70,50
    MOTOR,HP,15,5
    NOTES,,1,
    1. 25% ETHYLENE GLYCOL.,,,
  pumps:
    - "{tag: P-1, duty: {flow: 500 gpm, head: 70 ft}, design.motor: 15 hp, liquid: {name: ethylene-glycol, concentration: 25 %}}"
    - "{tag: P-2, duty: {flow: 200 gpm, head: 50 ft}, design.motor: 5 hp}"
- name: a datasheet in two columns, with three cases
  schedule: |
    CENTRIFUGAL PUMP DATA SHEET,,,,,,,
    Item No.:,P-2101 A/B,,,,,,
    ,Units,Min,Normal,Rated,,,
    Capacity,m3/h,40,100,115,,Pumping temperature,45 °C
    Differential pressure,bar,,,11.7,,Specific gravity,1.03
    Differential head,m,,,116,,Design temperature,120 °C
    Normal shaft power (est.),kW,,,48,,Motor rating,75 kW
  pumps: ["{tag: P-2101 A/B, duty: {flow: 115 m3/h, minimumFlow: 40 m3/h, head: 116 m}, liquid: {temperature: 45 C, specificGravity: 1.03}, design.motor: 75 kW}"]
- name: tables side by side
  schedule: |
    PUMP SCHEDULE,,,,FAN SCHEDULE,,
    MARK,GPM,HEAD (FT),,MARK,CFM,HP
    P-1,100,40,,EF-1,1000,1/2
    ,,,,EF-2,2000,1
  pumps: ["{tag: P-1, duty: {flow: 100 gpm, head: 40 ft}}"]
  skips: [EF-2]
- name: subheadings, a split tag and a project's details above
  schedule: |
    Project:,Clinic,,Rev:,B
    ABBR.,NO.,GPM,TDH,HP
    CHILLED WATER PUMPS,,,,
    P,1,300,60,10
    HEATING WATER PUMPS,,,,
    P,2,100,60,3
  pumps:
    - "{tag: P-1, service: chilled-water, duty: {flow: 300 gpm, head: 60 ft}, design.motor: 10 hp}"
    - "{tag: P-2, service: hot-water, duty: {flow: 100 gpm, head: 60 ft}, design.motor: 3 hp}"
- name: condensate from a coil, and from steam
  schedule: |
    TAG,SERVICE,GPM,HEAD (FT),HP
    CP-1,CONDENSATE,1,10,1/30
    CP-2,CONDENSATE,15,46,3/4
  pumps:
    - "{tag: CP-1, service: drainage, duty: {flow: 1 gpm, head: 10 ft}, design.motor: 1/30 hp}"
    - "{tag: CP-2, service: condensate, duty: {flow: 15 gpm, head: 46 ft}, design.motor: 3/4 hp}"
- name: the glycol's share and not the water's
  schedule: |
    TAG,FLUID,GPM,HEAD (FT)
    P-1,70% WATER / 30% PG,100,50
  pumps: ["{tag: P-1, duty: {flow: 100 gpm, head: 50 ft}, liquid: {name: propylene-glycol, concentration: 30 %}}"]
- name: German headings
  schedule: |
    Pos.;Bezeichnung;Fördermenge [m³/h];Förderhöhe [m];Motorleistung [kW];Drehzahl [1/min]
    P1;Heizung;12,5;8;0,55;2900
  pumps: ["{tag: P1, service: hot-water, duty: {flow: 12.5 m3/h, head: 8 m}, design.motor: 0.55 kW, pump.speed: 2900}"]
- name: an equipment list, where only some rows are pumps
  schedule: |
    Item,Description,Flow (m3/h),Head (m),Installed kW
    E-1,Overhead condenser,120,,
    B-2,Boiler with integral pump,12,3,
    WP-B1-01,Cooling water pump,350,42,55
    K-1,Air scour blower,400,,45
  pumps: ["{tag: WP-B1-01, duty: {flow: 350 m3/h, head: 42 m}, design.motor: 55 kW}"]
  unread: [service]
  skips: [E-1, B-2, K-1]
- name: the new duty before the existing one, and the motor's output before its input
  schedule: |
    TAG,EXISTING,,NEW,,Power input P1 (kW),Motor P2 (kW)
    ,GPM,HEAD (FT),GPM,HEAD (FT),,
    P-1,400,60,520,75,9.8,11
  pumps: ["{tag: P-1, duty: {flow: 520 gpm, head: 75 ft}, design.motor: 11 kW}"]
- name: a remark makes the flow the set's
  schedule: |
    TAG,GPM,HEAD (FT),BHP,REMARKS
    "P-1,2",300,60,3.2,GPM IS TOTAL FOR BOTH PUMPS
  pumps: ["{tag: 'P-1,2', duty: {flow: 300 gpm, head: 60 ft}, pump.shaftPower: 3.2 hp, arrangement.duty: 2}"]
- name: ways to count duty and standby
  schedule: |
    Tag,Config.,Flow (m3/h),Head (m)
    P-1,3 x 50%,50,20
    P-2,D/S,50,20
    P-3,3+1,50,20
  pumps:
    - "{tag: P-1, duty: {flow: 100 m3/h, head: 20 m}, arrangement: {duty: 2, standby: 1}}"
    - "{tag: P-2, duty: {flow: 50 m3/h, head: 20 m}, arrangement.standby: 1}"
    - "{tag: P-3, duty: {flow: 150 m3/h, head: 20 m}, arrangement: {duty: 3, standby: 1}}"
- name: a note with an exception, and the supply in a note
  schedule: |
    MARK,GPM,HEAD (FT)
    P-1,300,70
    P-2,90,20
    1. PROVIDE VFD FOR ALL PUMPS EXCEPT P-2.
    2. ALL MOTORS SHALL BE 460V/3PH/60HZ.
  pumps:
    - "{tag: P-1, duty: {flow: 300 gpm, head: 70 ft}, drive.variableSpeed: true, supply: 460/3/60}"
    - "{tag: P-2, duty: {flow: 90 gpm, head: 20 ft}, supply: 460/3/60}"
- name: the duty in a description
  schedule: |
    MARK,FIXTURE,SPECIFICATION
    SP-1,SUMP PUMP,"MODEL 98-2, 45 GPM AT 15 FT TDH, 1/2 HP, 115V/1PH"
    WH-1,WATER HEATER,"100 GAL, 235 GPH RECOVERY, 120V/1PH"
  pumps: ["{tag: SP-1, service: drainage, duty: {flow: 45 gpm, head: 15 ft}, design.motor: 1/2 hp, supply: 115/1}"]
- name: words that run on to the next line, and a screw impeller that is no screw pump
  schedule: |
    NO.,SERVICE,TYPE,GPM,HEAD (FT)
    P-1,PRIMARY CHILLED,END,480,45
    ,WATER,SUCTION,,
    P-2,SEWAGE,SCREW CENTRIFUGAL,900,25
  pumps:
    - "{tag: P-1, service: chilled-water, duty: {flow: 480 gpm, head: 45 ft}, design.construction: end-suction}"
    - "{tag: P-2, service: sewage, duty: {flow: 900 gpm, head: 25 ft}}"
  unread: [design.construction]
- name: a maker's datasheet, where rated power is the shaft's
  schedule: |
    Pump datasheet,,,
    Customer,: Clinic,Item number,: P-4
    "Flow, rated",: 650 USgpm,"Power, hydraulic",: 13.95 hp
    "Head, rated",: 85 ft,"Power, rated",: 17.33 hp
    Motor rating,: 25 hp / 18.64 kW,Fluid,: Water + 20% propylene glycol
  pumps: ["{tag: P-4, duty: {flow: 650 gpm, head: 85 ft}, pump.shaftPower: 17.33 hp, design.motor: 25 hp, liquid: {name: propylene-glycol, concentration: 20 %}}"]
- name: naming a drive or glycol is not stating it
  schedule: |
    MARK,GPM,HEAD (FT),HP,REMARKS
    P-1,300,70,10,
    P-2,90,20,1,INTERLOCK WITH TOWER FAN VFD
    P-3,90,20,1,INTERLOCK WITH GLYCOL FEEDER
    1. VFD = VARIABLE FREQUENCY DRIVE.
    2. MOTORS DRIVEN BY A VFD SHALL HAVE GROUNDING RINGS.
    3. PROVIDE INVERTER DUTY MOTOR AND VFD FOR ALL MOTORS 5 HP AND LARGER.
  pumps:
    - "{tag: P-1, duty: {flow: 300 gpm, head: 70 ft}, design.motor: 10 hp, drive.variableSpeed: true}"
    - "{tag: P-2, duty: {flow: 90 gpm, head: 20 ft}, design.motor: 1 hp}"
    - "{tag: P-3, duty: {flow: 90 gpm, head: 20 ft}, design.motor: 1 hp}"
- name: figures of other things
  schedule: |
    PLUMBING PUMP SCHEDULE
    MARK,SERVICE,GPM,HEAD (FT),INSTALLED HP,HP/PUMP,OPER. HZ,LOAD (LBS/HR),MAX. FLUID TEMP. (°F),INERTIA BASE,
    ,,,,,,,,,TYPE,WT (LB)
    P-1,HOT WATER RETURN,10,15,1,1/2,54,5000,230,C,1400
  pumps: ["{tag: P-1, service: domestic-water, duty: {flow: 10 gpm, head: 15 ft}, design.motor: 1/2 hp}"]
- name: a table continued under other headings, with a column for each type
  schedule: |
    PUMP SCHEDULE
    UNIT ID,IN-LINE,END SUCTION,FLOW (GPM),HEAD (FT)
    P-1,X,,140,45
    P-2,,X,600,70
    PUMP SCHEDULE (CONTINUED)
    UNIT ID,MOTOR HP,RPM
    P-1,3,1750
    P-2,20,1180
  pumps:
    - "{tag: P-1, duty: {flow: 140 gpm, head: 45 ft}, design: {construction: in-line, motor: 3 hp}, pump.speed: 1750}"
    - "{tag: P-2, duty: {flow: 600 gpm, head: 70 ft}, design: {construction: end-suction, motor: 20 hp}, pump.speed: 1180}"
- name: a block for one pump, named in its title
  schedule: |
    HOT WATER PUMP (HWP-1)
    CAPACITY:,180 GPM AT 65 FT. TDH
    FLUID:,WATER AT 180°F
    MOTOR:,"5 HP, 1750 RPM, 460V/3PH/60HZ"
  pumps: ["{tag: HWP-1, service: hot-water, duty: {flow: 180 gpm, head: 65 ft}, liquid: {name: water, temperature: 180 F}, design.motor: 5 hp, pump.speed: 1750, supply: 460/3/60}"]
- name: named liquids, and glycol by volume or by half its name
  schedule: |
    TAG,SERVICE,FLUID,GPM,HEAD (FT)
    P-1,CHW,PROPYLENE,100,60
    P-2,CHW,30% PG BY VOLUME,100,60
    P-3,PROCESS,50% NaOH,100,60
    P-4,PROCESS,PROPYLENE,100,60
  pumps:
    - "{tag: P-1, service: chilled-water, liquid.name: propylene-glycol, duty: {flow: 100 gpm, head: 60 ft}}"
    - "{tag: P-2, service: chilled-water, liquid: {name: PG, concentration: 30 %, concentrationBy: volume}, duty: {flow: 100 gpm, head: 60 ft}}"
    - "{tag: P-3, service: process, liquid: {name: caustic-soda, concentration: 50 %}, duty: {flow: 100 gpm, head: 60 ft}}"
    - "{tag: P-4, service: process, liquid.name: propylene, duty: {flow: 100 gpm, head: 60 ft}}"
- name: a bare figure is a class only under a heading that speaks of flanges
  schedule: |
    TAG,GPM,HEAD (FT),CHURN HEAD (FT),MAX SUCTION PRESSURE (PSIG),FLANGE CLASS
    P-1,100,50,60,80,125
    P-2,100,50,60,80,250#
  pumps:
    - "{tag: P-1, duty: {flow: 100 gpm, head: 50 ft}, pump.shutOffHead: 60 ft, suction.maximumPressure: 80 psig, design.pressureRating: class-125}"
    - "{tag: P-2, duty: {flow: 100 gpm, head: 50 ft}, pump.shutOffHead: 60 ft, suction.maximumPressure: 80 psig, design.pressureRating: class-250}"
- name: a working pressure is a pressure
  schedule: |
    TAG,GPM,HEAD (FT),WORKING PRESSURE (PSI)
    P-1,100,50,150
  pumps:
    - "{tag: P-1, duty: {flow: 100 gpm, head: 50 ft}, design.pressureRating: 150 psi}"
- name: one motor's amperes are read, and a packaged set's are not
  schedule: |
    TAG,REMARKS,GPM,HEAD (FT),MOTOR,,,ELECTRICAL,,
    ,,,,HP,S.F.,V/PH,FLA,MCA,MOCP
    P-1,,200,100,10,1.15,460/3,13.2,17.5,30A/3P
    P-2,DUPLEX PUMP,200,100,10,1.15,460/3,28,32,45
  pumps:
    - "{tag: P-1, duty: {flow: 200 gpm, head: 100 ft}, supply: 460/3, design: {motor: 10 hp, serviceFactor: 1.15, fullLoadCurrent: 13.2 A, breaker: 30 A}}"
    - "{tag: P-2, duty: {flow: 200 gpm, head: 100 ft}, supply: 460/3, design: {motor: 10 hp, serviceFactor: 1.15}}"
- name: an area in one piece, and a dust area that is no gas area
  schedule: |
    TAG,FLOW (m3/h),HEAD (m),FLASH POINT (°C),AREA CLASSIFICATION,EX MARKING
    P-1,20,30,12,Zone 1 IIB T3,Ex db IIB T4 Gb
    P-2,20,30,,"Class I, Div. 2, Groups D & C",TEFC
    P-3,20,30,,Class II Div 1,XP
  pumps:
    - "{tag: P-1, duty: {flow: 20 m3/h, head: 30 m}, liquid.flashPoint: 12 °C, site: {hazardousArea: zone-1, gasGroup: IIB, temperatureClass: T3}, design.motorEx: Ex db IIB T4 Gb}"
    - "{tag: P-2, duty: {flow: 20 m3/h, head: 30 m}, site: {hazardousArea: division-2, gasGroup: C}, design.motorEx: TEFC}"
    - "{tag: P-3, duty: {flow: 20 m3/h, head: 30 m}, design.motorEx: XP}"
  unread: [site.hazardousArea]
- name: label, value and unit, with no header
  schedule: |
    Item no.,P-410,
    Rated flow,52,t/h
    Differential head,85,m
    Pumping temperature,60,°C
    Motor rating,30,kW
  pumps: ["{tag: P-410, duty: {flow: 52 t/h, head: 85 m}, liquid.temperature: 60 C, design.motor: 30 kW}"]
- name: solids, basins and wells, and a pump's own casing that is no well's
  schedule: |
    TAG,SERVICE,GPM,HEAD (FT),SPHERE (IN),BASIN VOLUME (GAL),CASING DIA (IN),PUMPING LEVEL (FT),API TYPE
    P-1,SEWAGE,200,40,3,400,,,
    P-2,SEWAGE,20,60,GRINDER,,,,
    P-3,WELL,100,300,,,8,210,
    P-4,PROCESS,100,90,,,10,,OH2
  pumps:
    - "{tag: P-1, service: sewage, duty: {flow: 200 gpm, head: 40 ft}, pump.solidsPassage: 3 in, wetWell.volume: 400 gal}"
    - "{tag: P-2, service: sewage, duty: {flow: 20 gpm, head: 60 ft}, pump.grinder: true}"
    - "{tag: P-3, service: well, duty: {flow: 100 gpm, head: 300 ft}, well: {casing: 8 in, pumpingLevel: 210 ft}}"
    - "{tag: P-4, service: process, duty: {flow: 100 gpm, head: 90 ft}, pump.apiType: OH2, design.construction: end-suction}"
- name: a unit that says "pressure" again, in a row of its own
  schedule: |
    TAG,FLOW,HEAD,HIGHEST SUCTION PRESSURE
    ,GPM,FT,PSIG
    P-1,200,100,45
  pumps: ["{tag: P-1, duty: {flow: 200 gpm, head: 100 ft}, suction.maximumPressure: 45 psig}"]
- name: foul drainage is sewage, and a recirculator's circuit is closed
  schedule: |
    REF,SYSTEM,FLUID,FLOW (l/s),HEAD (m)
    SP-1,Foul drainage,,8,9
    SP-2,Basement sump,Sewage,8,9
    RP-1,Domestic hot water recirculation,,1,4
  pumps:
    - "{tag: SP-1, service: sewage, duty: {flow: 8 l/s, head: 9 m}}"
    - "{tag: SP-2, service: sewage, liquid.name: water, duty: {flow: 8 l/s, head: 9 m}}"
    - "{tag: RP-1, service: domestic-water, circuit: closed, duty: {flow: 1 l/s, head: 4 m}}"
- name: a fire pump's controller, by its way of starting
  schedule: |
    TAG,SERVICE,GPM,HEAD (FT),CONTROLLER
    FP-1,FIRE PUMP,1000,280,SOFT START
  pumps: ["{tag: FP-1, service: fire, duty: {flow: 1000 gpm, head: 280 ft}, design.starter: fire-pump-controller}"]
- name: a booster's flow may be the set's
  schedule: |
    TAG,SERVICE,GPM,HEAD (FT),HP,REMARKS
    BP-1,DOMESTIC WATER BOOSTER,200,140,7.5,100 GPM PER PUMP
    BP-2,DOMESTIC WATER BOOSTER,200,140,(2) 7.5,
  pumps:
    - >-
      {tag: BP-1, service: domestic-water, duty: {flow: 200 gpm, head: 140 ft}, design.motor: 7.5 hp,
      arrangement.duty: 2}
    - "{tag: BP-2, service: domestic-water, duty: {flow: 200 gpm, head: 140 ft}, design.motor: 7.5 hp}"
  unread: [arrangement.duty]
