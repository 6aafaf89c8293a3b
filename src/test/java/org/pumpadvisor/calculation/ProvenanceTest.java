package org.pumpadvisor.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.facts.Fact;
import org.pumpadvisor.facts.Input;
import org.pumpadvisor.facts.Term;
import org.pumpadvisor.units.Decimals;
import org.pumpadvisor.units.Display;
import org.pumpadvisor.units.Unit;
import org.pumpadvisor.units.UnitSystem;

/** What a fact says it rests on decides which assumptions are listed, and whether it counts as an estimate or as a company's. */
class ProvenanceTest {
    private static final Map<String, String> CASES = Map.of(
            "pair",
            "{duty: {flow: 200 m3/h, head: 30 m}, arrangement.duty: 2, design: {motor: 30 kW, construction: end-suction}, pump.speed: 1450, supply: 400, suction: {level: 1 m, losses: 1 m}}",
            "series",
            "{duty: {flow: 100 m3/h, head: 60 m, loadProfile: [{flow: 1, time: 1}]}, arrangement: {layout: series, duty: 2}, pump.shaftPower: 9 kW, suction.surfacePressure: saturated, whatIf.flow: 50 m3/h, supply: 230/1}",
            "curve",
            """
                    duty: {flow: 100 m3/h, head: 30 m}
                    liquid: {name: ethylene-glycol, concentration: 30 %}
                    pump: {speed: 1400, curve: {speed: 1450, columns: [flow (m3/h), head (m), power (kW)], points: [[0, 40, 5], [100, 30, 10], [160, 14, 12], [170, x, 1]]}}
                    system.pipes: [{length: 9 m, size: 4 in}]
                    design.construction: end-suction
                    drive.start: open-valve
                    """,
            "drawn",
            "{site.requiredIp: IP55, design: {motorIp: IP54, starterNema: 12, dischargeOrder: [shut-off-valve, relief-valve, increaser]}, service: hot-water, supply: 120}",
            "api",
            "{codes: [api-610], duty: {flow: 200 m3/h, head: 90 m}, pump: {apiType: BB1, efficiency: 75 %}}",
            "job",
            "{site.codes: [ashrae-90.1], service: chilled-water, duty: {flow: 400 gpm, head: 60 ft}, design.motor: 20 hp, system.pipes: [{length: 50 ft, size: 4 in}]}",
            "fire",
            "{service: fire, duty: {flow: 1000 gpm, head: 231 ft}, suction.pipes: [{length: 9 ft, size: 8 in}], pump.curve: {columns: [flow (gpm), head (ft), power (hp)], points: [[0, 266, 50], [1000, 231, 80], [1500, 162, 95]]}}",
            "ex",
            "{liquid: {flammable: true, gasGroup: IIA, autoignition: 300 C}, site.hazardousArea: zone-1, drive.variableSpeed: true, design.motorEx: Ex d IIB T4 Tamb 50 C}",
            "main",
            "{service: sewage, duty: {flow: 400 gpm, head: 60 ft}, system: {closureTime: 0.2 s, pipes: [{length: 2000 ft, size: 6 in, material: pvc}]}, supply: 460/3/60, design: {motor: 15 hp, breaker: 40 A}}");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pair   | flowPerPump           | shared     | arrangement.duty arrangement.layout
            pair   | headPerPump           | whole      | totalHead
            pair   | twoPoleSpeed          | ''         | supply.frequency motor-speeds
            pair   | standardRating        | ''         | supply.frequency iec-ratings
            pair   | fullLoadCurrent       | iec        | supply.frequency sameRatingWithin
            pair   | motorFrame            | ''         | poles motorRating
            pair   | density               | water      | water liquid.temperature
            pair   | surfacePressure       | atmospheric| suction.surfacePressure
            pair   | flowPerEye            | ''         | pump.doubleSuction
            pair   | ipNeeded              | place      | site.dust site.water site.outdoor
            series | flowPerPump           | whole      | arrangement.duty
            series | headPerPump           | shared     | arrangement.layout
            series | pressureHead          | saturated  | suction.surfacePressure
            series | throttledPower        | typical    | duty.loadProfile
            series | whatIfRatio           | affinity   | whatIf.by
            series | whatIfFlow            | affinity   | staticHead
            curve  | density               | glycol     | glycol liquid.concentration
            curve  | operatingFlow         | ''         | pump.curve curveSpeedRatio
            curve  | curveSpeedRatio       | ''         | pump.curve
            curve  | bestFlowOnWater       | ''         | pump.curve
            curve  | curveRemarks          | ''         | pump.curve
            curve  | endOfCurvePower       | curve      | pump.curve
            curve  | peakPower             | ''         | drive.start
            curve  | frictionHead          | ''         | system.pipes system.material system.schedule
            curve  | dischargeVelocity     | ''         | system.pipes
            drawn  | ipNeeded              | specified  | site.requiredIp
            drawn  | ipNeededMeaning       | ''         | ipNeeded
            drawn  | nemaNeeded            | ''         | ipNeeded
            drawn  | motorIpNeeded         | ''         | ipNeeded
            drawn  | motorIpMeaning        | ''         | design.motorIp
            drawn  | motorIpFit            | ''         | design.motorIp motorIpNeeded
            drawn  | starterLocation       | ''         | starterIp
            drawn  | starterIpFit          | ''         | starterIp ipNeeded
            drawn  | misplacedPart         | ''         | design.dischargeOrder
            drawn  | rightDischargeOrder   | ''         | design.dischargeOrder
            drawn  | valveBeforeRelief     | ''         | design.dischargeOrder
            api    | api610                | ''         | codes
            api    | apiTypeFault          | ''         | api610
            job    | ashrae901             | ''         | site.codes
            job    | codeDriveFrom         | every-zone | service
            job    | codePipeSize          | ''         | drive.variableSpeed
            fire   | churnShare            | curve      | pump.curve
            fire   | overloadHeadShare     | curve      | pump.curve
            fire   | ratedHeadShortfall    | ''         | pump.curve
            fire   | leastPeakPower        | ''         | pump.curve
            fire   | narrowestSuction      | ''         | suction.pipes
            fire   | highestHead           | curve      | pump.curve arrangement.duty
            ex     | flammableLiquid       | ''         | liquid.flammable
            ex     | starterAreaFit        | ''         | site.hazardousArea
            ex     | exDriveFit            | ''         | drive.variableSpeed
            ex     | exLevelFit            | ''         | design.motorEx
            ex     | exGroupFit            | ''         | design.motorEx
            ex     | motorSurfaceTemperature | ''         | design.motorEx
            ex     | exSurfaceFit          | ''         | design.motorEx temperatureClassNeeded
            ex     | certifiedAmbient      | marked     | design.motorEx
            main   | longMain              | ''         | system.pipes circuit
            main   | wavePeriod            | ''         | system.pipes
            main   | surgePressure         | sudden     | system.closureTime wavePeriod
            main   | hottestForThePipe     | ''         | system.pipes
            main   | plasticPipeRating     | ''         | system.pipes
            main   | slowestMainVelocity   | ''         | system.pipes
            main   | narrowestMain         | ''         | system.pipes
            main   | breakerJudgedBy       | ''         | design.breaker supply.frequency
            """)
    void aFactNamesItsMethodAndInputs(String name, String fact, String method, String inputs) {
        Fact found = (Fact) worked(CASES.get(name)).find(fact);
        assertThat(found.method()).isEqualTo(method);
        assertThat(found.inputs()).extracting(Term::name).contains(inputs.split(" ", -1));
    }

    /** From the tables of motors, supplies and suction openings, and the order of discharge parts. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pair   | courseMotor            | 200 L4 at 1465 rpm
            pair   | suctionOpening         | the same size as the pipe
            pair   | supply.phases          | 3
            pair   | arrangement.layout     | parallel
            drawn  | supply.phases          | 1
            drawn  | supply.frequency       | 60 Hz
            series | supply.frequency       | 50 Hz
            drawn  | rightDischargeOrder    | increaser, relief-valve, shut-off-valve
            drawn  | relievedDischargeOrder | increaser, relief-valve, shut-off-valve
            drawn  | service                | hot water
            curve  | system.pipes           | 1 run
            curve  | pump.curve             | 3 points
            """)
    void aTermIsShownInWords(String name, String term, String shown) {
        assertThat(worked(CASES.get(name)).find(term).show(Display.of(UnitSystem.SI), Decimals.USUAL))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {supply: 100}                                | supply.phases      | Usual at this voltage
            {supply: 130}                                | supply.phases      | Usual at this voltage
            {supply: 160}                                | supply.phases      | Most pump motors
            {service: hot-water}                         | liquid.temperature | for density only
            {circuit: closed, whatIf.speed: 900}         | system.staticHead  | A closed circuit has none
            {suction.gauge: 1 barg}                      | suction.velocity   | ''
            """)
    void anAssumptionGivesItsReason(String given, String field, String reason) {
        assertThat(((Input) worked(given).find(field)).assumption().because())
                .contains(reason)
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {liquid.name: oil}                                                               | viscosity       | liquid.viscosity
            {liquid: {name: oil, viscosity: 9 cP}}                                           | viscosity       | liquid.specificGravity
            {duty.flow: 9 m3/h}                                                              | bepRatio        | pump.bepFlow
            {equipment: exhaust-fan}                                                         | motorRating     | design.motor
            {pump.curve: {columns: [flow (gpm), head (ft)], points: [[0, 40], [100, 30]]}}   | endOfCurvePower | pump.endOfCurvePower
            """)
    void anUnknownFactNamesTheFieldItWaitsFor(String given, String fact, String field) {
        assertThat(worked(given).lacking(fact)).containsExactly(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {duty.flow: 9 l/s}                                | SI | LITRE_PER_SECOND     | KILOWATT
            {duty.flow: 9 l/s, units: us, design.motor: 5 hp} | US | GPM                  | HORSEPOWER
            {duty.flow: 9 mgd, design.motor: 5 kW}            | US | MGD                  | KILOWATT
            {site.altitude: 0, suction.level: 3 ft}           | US | GPM                  | HORSEPOWER
            {supply: 460/3/60}                                | SI | CUBIC_METRE_PER_HOUR | HORSEPOWER
            """)
    void theAnswerIsInTheUnitsOfTheQuestion(String given, UnitSystem system, Unit flow, Unit motor) {
        assertThat(Displays.of(worked(given))).isEqualTo(new Display(system, flow, motor));
    }

    @Test
    void eachTermGoesToTheRulesOnce() {
        Worksheet sheet = worked("{duty.flow: 9 l/s}");
        assertThat(sheet.takeFresh())
                .extracting(Term::name)
                .contains("duty.flow", "flowPerPump")
                .doesNotHaveDuplicates();
        assertThat(sheet.takeFresh()).isEmpty();
    }

    /** Every calculation, and no rule. */
    private static Worksheet worked(String given) {
        Worksheet sheet = new Worksheet(Fixtures.read(given), Fixtures.DESK.knowledge());
        Stream.of(Calculation.values()).forEach(calculation -> calculation.workOn(sheet));
        return sheet;
    }
}
