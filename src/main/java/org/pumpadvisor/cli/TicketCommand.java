package org.pumpadvisor.cli;

import java.nio.charset.StandardCharsets;
import org.pumpadvisor.desk.TicketReply;
import org.pumpadvisor.document.SizeLimits;
import org.pumpadvisor.model.Tracker;
import org.pumpadvisor.report.Format;
import org.pumpadvisor.report.Json;
import org.pumpadvisor.report.Rendering;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "ticket", description = "Write the comment for a ticket's payload.")
final class TicketCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "TRACKER", description = "jira, github, gitlab, servicenow or text.")
    Tracker tracker = Tracker.TEXT;

    @Parameters(index = "1", paramLabel = "FILE", description = "The payload, or - for standard input.")
    String file = "";

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    public Integer call() {
        TicketReply.Settings settings = TicketReply.Settings.of(
                System.getenv("PUMP_ADVISOR_PUBLIC_URL"), System.getenv("PUMP_ADVISOR_JIRA_FIELDS"));
        TicketReply reply =
                TicketReply.to(top().desk(), tracker, terminal().read(file, SizeLimits.CASE_BYTES), settings);
        return output.write(
                Rendering.of(
                        output.format() == Format.JSON
                                ? Json.bytes(reply)
                                : reply.comment().getBytes(StandardCharsets.UTF_8)),
                terminal(),
                file);
    }
}
