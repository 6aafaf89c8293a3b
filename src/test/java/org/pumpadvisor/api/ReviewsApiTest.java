package org.pumpadvisor.api;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ReviewsApiTest {
    static final File SCHEDULE = new File("examples/schedule.csv");
    static final String WAIVER = "{check: pump-construction, status: waived, by: Typed, reason: <b>As the others</b>}";

    private String review;

    @BeforeEach
    void start() throws IOException {
        Response created = given().multiPart(SCHEDULE)
                .multiPart("project", "Annex")
                .multiPart("revision", "A")
                .post("/api/v1/reviews");
        OpenApiTest.assertDescribed("post", "/api/v1/reviews", 201, created);
        review = created.header("Location");
    }

    @Test
    void aFieldMayComeWithAFileName() {
        Response created = given().multiPart(SCHEDULE)
                .multiPart("project", "project", "Süd".getBytes(StandardCharsets.UTF_8))
                .post("/api/v1/reviews");
        assertThat(created.<String>path("project")).isEqualTo("Süd");
    }

    @Test
    void everyReplyIsAsDescribed() throws IOException {
        described(
                "revisions",
                given().multiPart(new File("examples/schedule-b.csv")).multiPart("revision", "B"));
        described("submittals", given().multiPart(new File("examples/submittal.csv")));
        described("corrections", given().body("{\"map\": [\"N=ignore\"]}"));
        described("answers", given().body("{\"set\": {\"design.motor\": \"30 hp\"}, \"tags\": [\"HHWP-2\"]}"));
        described("decisions", given().body(WAIVER.replace("}", ", falseAlarm: true}")));
        described("dispositions", given().body("{disposition: approved, by: Typed}"));
        described("comments", given().body("text: Sent"));
        described("withdrawals", given().body("event: 4"));
        described("signatures", given().body("by: Typed"));
        OpenApiTest.assertDescribed("get", "/api/v1/reviews/{id}", 200, given().get(review));
        OpenApiTest.assertDescribed("get", "/api/v1/reviews/{id}", 404, given().get("/api/v1/reviews/none"));
        OpenApiTest.assertDescribed("get", "/api/v1/reviews/{id}", 422, given().get(review + "?at=99"));
        OpenApiTest.assertDescribed("get", "/api/v1/reviews/{id}/history", 200, given().get(review + "/history"));
        OpenApiTest.assertDescribed("get", "/api/v1/reviews", 200, given().get("/api/v1/reviews?q=annex"));
        OpenApiTest.assertDescribed("get", "/api/v1/false-alarms", 200, given().get("/api/v1/false-alarms"));
        for (String format : List.of("text", "markdown", "html", "pdf", "xlsx", "csv")) {
            given().get(review + "?format=" + format).then().statusCode(200);
        }
        assertThat(given().get(review + "?format=html").asString()).contains("&lt;b&gt;As the others");
    }

    @Test
    void aChangeNeedsTheTagOfTheLatestEventOrNone() {
        String tag = given().get(review).header("ETag");
        given().header("If-Match", tag)
                .body(WAIVER)
                .post(review + "/decisions")
                .then()
                .statusCode(200);
        given().header("If-Match", tag)
                .body("text: Late")
                .post(review + "/comments")
                .then()
                .statusCode(412);
    }

    @ParameterizedTest
    @CsvSource({"Origin, http://elsewhere.invalid", "Origin, null", "Sec-Fetch-Site, same-site", "Host, rebound.invalid"
    })
    void anotherSiteChangesNothing(String header, String value) {
        for (String path : List.of(
                review + "/comments",
                review.replace("/api/v1", "") + "/comments",
                review.replace("reviews", "%72eviews") + "/comments")) {
            given().urlEncodingEnabled(false)
                    .header(header, value)
                    .body("text: Hello")
                    .post(path)
                    .then()
                    .statusCode(403);
        }
        given().get(review).then().body("event", equalTo(1));
    }

    @Test
    void anOpenServerIsReadOnlyUnderItsOwnName() {
        given().header("Host", "rebound.invalid").get(review).then().statusCode(403);
        given().header("Host", "rebound.invalid").get("/api/v1/glossary").then().statusCode(200);
    }

    @Test
    void nobodySignsFromAPageThatIsOutOfDate() {
        given().body(WAIVER).post(review + "/decisions").then().statusCode(200);
        given().multiPart("seen", "1")
                .multiPart("by", "Late")
                .post(review.replace("/api/v1", "") + "/signatures")
                .then()
                .statusCode(412)
                .body(containsString("has changed since"));
    }

    private void described(String action, RequestSpecification request) throws IOException {
        OpenApiTest.assertDescribed("post", "/api/v1/reviews/{id}/" + action, 200, request.post(review + "/" + action));
    }
}
