package org.pumpadvisor.web;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.pumpadvisor.desk.Desk;
import org.pumpadvisor.learning.LessonPages;
import org.pumpadvisor.learning.Lessons;
import org.pumpadvisor.model.InvalidInput;
import org.pumpadvisor.report.HtmlWriter;

/** The rules, the glossary, the errata and the enclosure codes, under one search. */
@Path("/learn")
public class LearnPage {
    private final Desk desk;
    private final Pages pages;

    LearnPage(Desk desk, Pages pages) {
        this.desk = desk;
        this.pages = pages;
    }

    @GET
    public Response search(@QueryParam("q") @DefaultValue("") String query) {
        Lessons lessons = desk.lessons();
        return Pages.reply(pages.template("learn")
                        .data("q", query)
                        .data("code", desk.codes().lookUp(query).orElse(null))
                        .data("rules", lessons.search(query))
                        .data("terms", lessons.glossary(query))
                        .data("errata", lessons.errata(query)))
                .build();
    }

    @GET
    @Path("{id}")
    public Response lesson(@PathParam("id") String id) {
        return pages.guarded(() -> {
            Lessons.Lesson lesson = desk.lessons()
                    .lesson(id)
                    .orElseThrow(() -> new InvalidInput("", desk.lessons().unknown(id)));
            String body =
                    HtmlWriter.blocks(LessonPages.lesson(lesson).page(true).blocks());
            return Pages.reply(pages.template("plain")
                            .data("title", id)
                            .data("section", "learn")
                            .data("problems", List.of())
                            .data("body", body))
                    .build();
        });
    }
}
