title: Pressure and surge
order: 100
lessons:
  casing-pressure:
    title: The pressure that the casing must hold
    files: [casing, plastic]
    terms:
      - [casing pressure, working pressure, design pressure, MAWP]
      - [pressure rating, flange rating, flange class, PN16, Class 150, Class 125]
      - shut-off head
      - [high-rise, tall building]
    physics:
      - >-
        A pump adds its head to whatever pressure it is fed, and usually adds most against a shut valve. The casing,
        seal and flanges must hold the highest suction pressure plus that shut-off pressure.
      - >-
        At the foot of a tall building the suction alone may take most of the rating. Metal also weakens as it warms, so
        a flange allows less when hot.
    example:
      question: A pump stands at the foot of a tower. Is its rating enough?
      case:
        service: chilled-water
        duty: {flow: 200 m3/h, head: 45 m}
        suction.maximumPressure: 12 barg
        pump.shutOffHead: 54 m
        design.pressureRating: pn-16
      show: [shutOffPressure, allowedPressure, casing-pressure]
      try: Try PN 25.
    mistake: >-
      Reading Class 150 as 150 psi. A class is a name, and what it allows depends on the material and the temperature.
  water-hammer:
    title: Water hammer
    files: [surge]
    terms:
      - [water hammer, surge, hydraulic shock, pressure transient, transient, pressure spike, banging pipes]
      - Joukowsky
      - column separation
      - [power failure, power cut, pump trip]
      - [surge vessel, air vessel]
      - valve closure
    physics:
      - >-
        Stopping a moving column of liquid sends a pressure wave along the pipe. Its size is density × wave speed × the
        change in velocity: about 12 bar for each m/s of water in steel pipe, and about 3 in plastic. A valve that shuts
        before the wave has run to the far end and back makes all of it.
      - >-
        When a pump loses power the wave starts as a fall. If that reaches vapor pressure the column parts, and its
        rejoining can hit harder than the formula says. Advise only screens for this, and replaces no transient study.
    picture:
      file: surge.svg
      caption: >-
        Pressure at a valve that shuts at once. It jumps by ρ·a·Δv and holds for 2L / a, where L is the length of the
        pipe and a the speed of the wave.
    example:
      question: A valve at the end of a long main shuts in one second. What does the pipe see?
      case:
        circuit: open
        duty: {flow: 100 m3/h, head: 60 m}
        liquid: {name: water, temperature: 20 C}
        suction.maximumPressure: 0 barg
        system: {closureTime: 1 s, pipes: [{length: 1500 m, bore: 150 mm, wall: 6 mm, material: steel}]}
        design.pressureRating: pn-16
      show: [waveSpeed, wavePeriod, surgePressure, surge]
      try: Let the valve take 30 s.
    mistake: >-
      Taking a valve's whole stroke as its closing time. A gate valve stops most of the flow in the last small part of
      its travel.
