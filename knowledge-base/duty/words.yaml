reciprocating-compressor: [reciprocating compressor]
centrifugal-compressor: [centrifugal compressor]
cooling-tower-fan: [cooling-tower fan, tower fan]
exhaust-fan: [exhaust fan]
chilled-water: [chilled water, chw, chilled, chws, chwr, pchw, schw, tchw, chs, chiller, evaporator, kaltwasser,
  eau glacée, agua helada, 冷冻水, 冷水]
condenser-water: [condenser water, cdw, condenser, cond water, cooling tower, tower water, tower pump, cndw, 冷却水]
hot-water: [hot water, heating water, heating hot water, hhw, hw, hws, heating, lthw, lphw, mthw, hthw, reheat, preheat,
  boiler, snow melt, radiant, hwh, fin tube, baseboard, phw, shw, hhws, hhwr, mphw, hphw, freeze protection, heizung,
  chauffage, 温水]
boiler-feed: [boiler feed, blr feed, bfw, feedwater, boiler feedwater, boiler feed water]
condensate: [condensate, condensate return, steam condensate, pumped cond]
domestic-water: [domestic water, domestic, potable water, potable, dcw, dhw, domestic hot water, domestic cold water,
  dom hw, dom hot water, dom cold water, dom, hot water recirculation, hot water recirc, hw recirc, hwc, tempered water,
  house tank, hw recirculation, hot water recirculating, dhwr, dom water, drinking water, boosted cold water,
  cold water booster, bcws, hws return, hws secondary return]
well: [well, borehole, well water, deep well]
sewage: [sewage, wastewater, sewer, sewage ejector, foul water, sanitary, grease waste, foul, lift station,
  grinder, foul drainage, sanitary drainage, sanitary sump, sewage sump]
drainage: [drainage, drain, sump, elevator pit, elevator sump, storm, stormwater, rainwater, groundwater, dewatering,
  condensate drain, condensate removal]
closed-loop: [closed loop, heat pump loop, wshp loop, ground loop, geothermal loop, dual temp, dual temperature,
  glycol loop, run around, runaround, heat recovery, hydronic]
fuel-oil: [fuel oil, fuel, heating oil, diesel fuel]
