package org.pumpadvisor.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pumpadvisor.Fixtures;
import org.pumpadvisor.report.BlankSchedule;
import org.pumpadvisor.report.Format;
import org.pumpadvisor.units.UnitSystem;

class ScheduleReaderTest {
    private static final String DUTY = "{tag: P-1, duty: {flow: 1200 gpm, head: 62.5 ft}, design.motor: 30 hp";

    static Stream<String> layouts() {
        return Stream.of(
                "Tag,Flow (gpm),Head (ft),Motor (hp)\nP-1,1200,62.5,30",
                "MARK\tGPM\tFT HD\tHP\nP-1\t1,200\t62.5\t30",
                "sep=;\nSymbol;Capacity;TDH;Motor\n;gpm;ft;hp\nP-1;1.200;62,5;30",
                "PUMP SCHEDULE\n\nTAG NO.,MIN FLOW (GPM),MAX FLOW (GPM),DESIGN FLOW (GPM),SHUT-OFF HEAD (FT),DESIGN HEAD (FT),MOTOR HP\nP-1,-,1500,1200,80,62.5,30\nNOTES:\n1. SEE SPEC, SECTION 2, PART 3",
                ",PUMP,,SHUT OFF,MOTOR,\nUNIT NO.,G.P.M.,HEAD,HEAD,TYPE,H.P.\n,,FT.,FT.,,\nP-1,1200,62.5,90,ODP,30",
                "Tag,GPM (L/S),HEAD (ft/psi),HP (KW)\nP-1,1200 (75.7),62.5/27,30 (22)",
                "EQUIPMENT TAG,,GPM EA.,EXT. HD. (FT.),MTR. HP,MCA\nABBR.,NO.,,,,\nP,1,1200,62.5,30,41",
                "Ref,Duty (gpm @ ft),P2 [hp]\nP-1,1200 @ 62.5,30\nRev P02,Issued,12/03/2024",
                "Tag,FLOW GPM [L/S],HEAD FT [KPA],HP\nP-1,1200 [75.7],62.5 [187],30",
                "Tag,Flow（gal/min）,Head（ft）,Motor（hp）\nP-1,1200,62.5,30",
                "Tag,P-1\nFlow (gpm),1200\nHead (ft),62.5\nMotor (hp),30",
                "Pump,Flow,Head,Motor\nP-1,1200 gpm,62.5',30 HP\nTOTAL,1200,,30",
                "Tag,Flow (gpm),Head (ft),Motor (hp)\nP-1,1200,62.5,30\nEXPANSION TANKS\nTag,Service,Location,Weight (lb)\nET-1,CHW,60,400");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsTheSamePumpFromAnyLayout(String csv) {
        assertThat(entries(csv)).singleElement().satisfies(entry -> {
            assertThat(entry.errors()).isEmpty();
            assertThat(entry.given().without("pump.shutOffHead")).isEqualTo(Fixtures.read(DUTY + "}"));
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "FLUID | 30% P.G. @ 40°F | liquid: {name: propylene-glycol, concentration: 30 %, temperature: 40 F}",
                "FLUID | SEA WATER | liquid.name: SEA WATER",
                "SYSTEM | DOM. HOT WATER RECIRC | service: domestic-water, circuit: closed",
                "TYPE | HORIZ. SPLIT CASE | design.construction: split-case",
                "VOLTS/PHASE | 480/3 | supply: 480/3",
                "POWER (V/PH/HZ) | 208-3-60 | supply: 208/3/60",
                "NPSHA (FT) | 5 | suction.npshAvailable: 5 ft",
                "SUPPLY | 400V TP&N | supply: 400/3",
                "PHASE | Single | supply.phases: 1",
                "GLYCOL (%) | 25 | liquid: {name: propylene-glycol, concentration: 25 %}",
                "MOTOR RPM | 1760 | pump.speed: 1760",
                "% EFF | 62.1 | pump.efficiency: 62.1 %",
                "MIN. EFF. (%) | 62.1% | pump.efficiency: 62.1 %, pump.efficiencyIsMinimum: true",
                "SERVICE | HEAT PUMP LOOP | circuit: closed",
                "MOTOR EFF (%) | 93 | design.motorEfficiency: 93 %",
                "MOTOR BHP | 24 | pump.shaftPower: 24 hp",
                "MAX NPSHR (FT) | 9 | pump.npshRequired: 9 ft",
                "TEMP (°F) | 44/56 | liquid.temperature: 56 F",
                "STARTER | VFD | design.starter: vfd, drive.variableSpeed: true",
            })
    void readsAColumn(String heading, String cell, String fields) {
        assertThat(entries("Tag,GPM,TDH (FT),HP," + heading + "\nP-1,1200,62.5,30," + cell)
                        .get(0)
                        .given())
                .isEqualTo(Fixtures.read(DUTY + ", " + fields + "}"));
    }

    @Test
    void takesAUnitFromTheMap() {
        String csv = "Tag,Flow,Head (ft),Motor (hp)\nP-1,1200,62.5,30";
        assertThat(entries(csv, "B=duty.flow:l/min")
                        .get(0)
                        .given()
                        .quantity("duty.flow")
                        .orElseThrow())
                .hasToString("1200 l/min");
        assertThat(entries(csv, "B=duty.flow:gpm").get(0).given()).isEqualTo(Fixtures.read(DUTY + "}"));
        assertThat(entries(
                                "شماره,دبی,هد,موتور\nP-1,۱۲۰۰,62.5,30",
                                "A=tag",
                                "دبی=duty.flow:gpm",
                                "C=duty.head (ft)",
                                "D=design.motor:hp")
                        .get(0)
                        .given())
                .isEqualTo(Fixtures.read(DUTY + "}"));
        assertThatThrownBy(() -> entries(csv, "Z=duty.flow")).hasMessageContaining("neither a column");
    }

    @Test
    void readsTwoPowersInOneCellAndDittoMarks() {
        assertThat(entries("Tag\tGPM\tBHP/HP\tV/PH\nP-1\t9\t1/2\t460/3\nP-2\t500\t10.4/15\t〃")
                        .get(1)
                        .given())
                .isEqualTo(
                        Fixtures.read(
                                "{tag: P-2, duty.flow: 500 gpm, pump.shaftPower: 10.4 hp, design.motor: 15 hp, supply: 460/3}"));
    }

    @Test
    void noRowVanishes() {
        List<Schedule.Entry> entries = entries(
                "Tag,Service,Flow (gpm),Head (ft)\nP-1,Pool,TBD,TBD\nP-2,,lots,20\nP-3\n,CHW,50,20\nP-5,CHW,1,200,20");
        assertThat(entries).extracting(Schedule.Entry::row).containsExactly(2, 3, 4, 5, 6);
        assertThat(entries).extracting(entry -> entry.errors().size()).containsExactly(0, 0, 0, 0, 1);
        assertThat(entries.get(1).given().unread().get("duty.flow")).contains("lots");
        assertThat(entries.get(0).given().unread().get("service")).contains("Pool");
    }

    @Test
    void aDoubtfulMarkCostsItsValue() {
        assertThat(entries("Tag;Flow (m3/h);Head (m)\nP-1;1.200;20")
                        .get(0)
                        .given()
                        .unread()
                        .get("duty.flow"))
                .contains("could mean");
    }

    @Test
    void readsAWorkbookAsItLooks() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Issued for review");
            var sheet = book.newWorksheet("Pumps");
            List<String> headings = List.of("Tag", "Service", "Flow (l/s)", "Head (m)", "Efficiency", "Motor (hp)");
            IntStream.range(0, headings.size()).forEach(column -> sheet.value(0, column, headings.get(column)));
            sheet.value(1, 1, "Chilled water");
            sheet.range(1, 1, 2, 1).merge();
            for (int row = 1; row <= 2; row++) {
                sheet.value(row, 0, "P-" + row);
                sheet.value(row, 2, 1.125);
                sheet.value(row, 4, 0.61);
                sheet.style(row, 4).format("0%").set();
            }
            sheet.value(1, 5, 45663);
            sheet.style(1, 5).format("d-mmm").set();
        }
        List<Schedule.Line> lines = new ScheduleReader(Fixtures.DESK.reader())
                .read(bytes.toByteArray(), "test.xlsx", List.of())
                .lines();
        assertThat(lines.get(0).read().errors()).singleElement().asString().contains("column F", "date");
        assertThat(lines.get(1).read().given())
                .isEqualTo(Fixtures.read(
                        "{tag: P-2, service: chilled-water, duty.flow: 1.125 l/s, pump.efficiency: 61 %}"));
    }

    @Test
    void everyColumnOfTheTemplateIsRead() {
        String csv = new String(BlankSchedule.write(Format.CSV, UnitSystem.US), StandardCharsets.UTF_8) + "P-1,,,10,20";
        assertThat(new ScheduleReader(Fixtures.DESK.reader())
                        .read(csv.getBytes(StandardCharsets.UTF_8), "test", List.of())
                        .columns())
                .hasSize(20)
                .allMatch(column -> column.field() != null);
    }

    private static List<Schedule.Entry> entries(String csv, String... map) {
        return new ScheduleReader(Fixtures.DESK.reader())
                .read(csv.getBytes(StandardCharsets.UTF_8), "test", List.of(map)).lines().stream()
                        .map(Schedule.Line::read)
                        .toList();
    }
}
