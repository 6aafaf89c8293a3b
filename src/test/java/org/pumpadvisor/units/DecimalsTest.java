package org.pumpadvisor.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "2.345, 2.35",
        "-2.345, -2.35",
        "1.005, 1.01",
        "999.6, 1000",
        "12345.5, 12346",
        "0.0009996, 0.001",
        "-0.0, 0",
        "1e-12, 0"
    })
    void roundsHalfUpAsThePrintedNumberWould(double value, String shown) {
        assertThat(Decimals.significant(value, 3)).isEqualTo(shown);
    }

    @Test
    void agreesWithDecimalArithmetic() {
        Random random = new Random(1);
        for (int i = 0; i < 100_000; i++) {
            BigDecimal typed = BigDecimal.valueOf(random.nextInt(200_000) - 100_000, 3 + random.nextInt(4));
            assertThat(Decimals.significant(typed.doubleValue(), 3))
                    .isEqualTo(typed.round(new MathContext(3, RoundingMode.HALF_UP))
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }
}
