package org.pumpadvisor.cli;

import org.pumpadvisor.report.BlankSchedule;
import org.pumpadvisor.report.Format;
import org.pumpadvisor.report.Rendering;
import org.pumpadvisor.units.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "template", description = "Write a blank pump schedule, as csv or xlsx.")
final class TemplateCommand extends Subcommand {
    @Option(names = "--units", description = "si or us. Default: si.")
    UnitSystem units = UnitSystem.SI;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        return output.write(
                Rendering.of(BlankSchedule.write(output.format() == Format.TEXT ? Format.CSV : output.format(), units)),
                terminal());
    }
}
