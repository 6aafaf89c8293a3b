# What may be cited. "source" marks the three documents the advisor encodes; "standard" any other reference.
# Paywalled standards were not read: their figures are cited as someone else quotes them.
ns:
  kind: source
  short: ASK specific speed paper
  title: "Arya Sepehr Kayhan (ASK) white paper ASK-RD-ENG-063, on specific speed"
mp: {kind: source, short: ASK motor power paper, title: 'ASK white paper, "Calculating the required motor power"'}
pc: {kind: source, short: Yousefi course notes, title: 'R. Yousefi, "Pump" course notes'}
iapws: {kind: standard, short: IAPWS-IF97, title: "IAPWS-IF97, industrial formulation for water and steam"}
melinder:
  kind: standard
  short: Melinder
  title: "Melinder, Properties of Secondary Working Fluids (2010), as CoolProp carries it"
vdi: {kind: standard, short: VDI Heat Atlas as quoted, title: "VDI Heat Atlas, as the chemicals library carries it"}
coolprop:
  kind: standard
  short: CoolProp
  title: "CoolProp's fits to Sharqawy (2010) and to the Therminol data sheets"
laliberte: {kind: standard, short: Laliberté as quoted, title: "Laliberté (2009), as the chemicals library carries it"}
noaa-oils: {kind: standard, short: NOAA oil samples, title: "NOAA oil database, with vapor pressures after EPA AP-42"}
min-flow:
  kind: standard
  short: Handbooks on minimum flow
  title: "Pump handbooks, as quoted by The Engineering ToolBox and R.A. Mueller"
isa: {kind: standard, short: ISO 2533, title: "ISO 2533 standard atmosphere"}
hi-npsh:
  kind: standard
  short: HI 9.6.1 as quoted
  title: "ANSI/HI 9.6.1, as quoted by studylib.net (edition not stated)"
hi-region: {kind: standard, short: HI 9.6.3 as quoted, title: "ANSI/HI 9.6.3, as quoted by secondary sources"}
hi-viscosity:
  kind: standard
  short: HI 9.6.7 as quoted
  title: "ANSI/HI 9.6.7, as quoted by Engineered Software and AFT"
hi-data: {kind: standard, short: HI data library, title: "Hydraulic Institute Engineering Data Library"}
eu-pumps:
  kind: standard
  short: EU 547/2012
  title: "Regulation (EU) 547/2012, with its formula as quoted by ipumps.eu"
eu-motors: {kind: standard, short: EU 2019/1781, title: "Regulation (EU) 2019/1781"}
nec: {kind: standard, short: NEC 2023, title: "NEC 2023, as transcribed by the CEC-Lang project"}
nema-starters:
  kind: standard
  short: NEMA sizes as quoted
  title: "NEMA starter sizes, as quoted by The Engineering ToolBox"
nema-250: {kind: standard, short: NEMA 250 as quoted, title: "NEMA 250, as quoted by two reproductions of its table"}
ratings: {kind: standard, short: Rating series, title: "IEC and NEMA motor rating series, as makers list them"}
maker: {kind: standard, short: One maker's list, title: "One maker's IE3 motor series (makers differ)"}
b36: {kind: standard, short: ASME B36.10M, title: "ASME B36.10M, as the fluids library tabulates it"}
api-610: {kind: standard, short: API 610 as quoted, title: "API 610, as quoted by secondary sources"}
doe-trim: {kind: standard, short: DOE Tip Sheet 7, title: "US Department of Energy, Pumping Systems Tip Sheet 7"}
crane:
  kind: standard
  short: Crane as quoted
  title: "Crane Co. table of equivalent lengths, as reprinted in Principles of Unit Operations"
measur:
  kind: standard
  short: DOE MEASUR
  title: "US Department of Energy, MEASUR pump efficiencies after ANSI/HI 1.3"
ashrae-90.1: {kind: standard, short: ASHRAE 90.1 as quoted, title: "ASHRAE 90.1, as quoted by secondary sources"}
ten-states:
  kind: standard
  short: Ten States Standards as quoted
  title: "Recommended Standards for Wastewater Facilities, as quoted by state and local codes (editions differ)"
wet-wells:
  kind: standard
  short: Army and Navy pumping manuals
  title: "US Army EI 11C201 and Navy MIL-HDBK-1005/9A, on wastewater pumping"
franklin: {kind: standard, short: Franklin AIM manual, title: "Franklin Electric's AIM manual (one maker's figures)"}
harvel: {kind: standard, short: GF Harvel, title: "GF Harvel's PVC and CPVC industrial pipe data (one maker's figures)"}
well-sizes: {kind: standard, short: Well diameters as quoted, title: 'A textbook table, "Recommended well diameters"'}
b88: {kind: standard, short: ASTM B88 as quoted, title: "ASTM B88, as quoted by the Hydraulic Institute's data library"}
en-1057: {kind: standard, short: EN 1057 as quoted, title: "EN 1057, as quoted by Lawton Tubes"}
c151:
  kind: standard
  short: AWWA C151 as quoted
  title: "AWWA C151, as quoted by Indian River County's utility standards"
iso-2531: {kind: standard, short: ISO 2531 as quoted, title: "ISO 2531, as quoted by two pipe suppliers"}
darby:
  kind: standard
  short: Darby and Hooper as quoted
  title: "Darby's 3-K and Hooper's 2-K methods, as the fluids library tabulates them"
acceleration:
  kind: standard
  short: Acceleration head as quoted
  title: 'The usual empirical formula, as quoted by "Acceleration Head for Reciprocating Pumps"'
b16.5:
  kind: standard
  short: ASME B16.5 as quoted
  title: "ASME B16.5, as quoted by the AAP flange catalogue and others"
b16.1: {kind: standard, short: ASME B16.1 as quoted, title: "ASME B16.1, as quoted by AR Corporation's valve notes"}
pn-ratings:
  kind: standard
  short: PN ratings as quoted
  title: "PN pressure and temperature ratings, as quoted by KSB and UK Valves Direct"
surge:
  kind: standard
  short: Water hammer as quoted
  title: "Joukowsky's, Korteweg's and Michaud's formulas, as quoted by COMSOL, Bentley and Buried Pipe Design"
iec-60079:
  kind: standard
  short: IEC 60079 as quoted
  title: "IEC 60079 and its NEC counterparts, as quoted by makers' guides (E2S, Regal, WEG) and exprofessional.com"
ignition-data:
  kind: standard
  short: IEC 60079-20-1 and NFPA 497 as quoted
  title: "IEC 60079-20-1 and NFPA 497, as the chemicals library tabulates them"
nec-hazardous:
  kind: standard
  short: NEC Article 501 as quoted
  title: "NEC Article 501, as quoted by thenecwiki.com and solar365.com (editions differ)"
nfpa-20:
  kind: standard
  short: NFPA 20 as quoted
  title: "NFPA 20 (2013 and other editions), as quoted by ASPE, NFSA, Sprinkler Age and Anvil Fire"
nec-fire-pumps:
  kind: standard
  short: NEC Article 695 as quoted
  title: "NEC Article 695, as quoted by the California Electrical Code and EC&M"
nfpa-30: {kind: standard, short: NFPA 30 as quoted, title: "NFPA 30, as quoted by secondary sources"}
api-682:
  kind: standard
  short: API 682 as quoted
  title: "API 682 piping plans, as quoted by John Crane, SealFAQs and other seal makers"
