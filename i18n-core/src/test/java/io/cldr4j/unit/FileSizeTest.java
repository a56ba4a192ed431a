package io.cldr4j.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.ibm.icu.number.NumberFormatter;
import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileSizeTest {

    private static final CldrFormatter FORMATTER = Cldr.builder().build().formatter();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0                   | 0 bytes
            1                   | 1 byte
            999                 | 999 bytes
            1000                | 1 kB
            999949              | 999.9 kB
            999950              | 1 MB
            1500000             | 1.5 MB
            9223372036854775807 | 9,223.4 PB
            """)
    void takesTheLargestUnitThatIsFilled(long bytes, String expected) {
        assertThat(FORMATTER.withLocale(Locale.US).fileSize(bytes)).isEqualTo(expected);
    }

    @Test
    void refusesANegativeSize() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> FORMATTER.fileSize(-1))
                .withMessageContaining("-1");
    }

    @Test
    void agreesWithIcuInEveryLocale() {
        Random random = new Random(1);
        List<String> units = List.of("kilobyte", "megabyte", "gigabyte", "terabyte", "petabyte");
        for (Locale locale : Cldr.allLocales()) {
            int index = random.nextInt(units.size());
            BigDecimal amount = BigDecimal.valueOf(random.nextInt(1_000, 999_000), 3);
            assertThat(FORMATTER
                            .withLocale(locale)
                            .fileSize(amount.movePointRight(3 * index + 3).longValueExact()))
                    .isEqualTo(NumberFormatter.forSkeleton(".# unit/" + units.get(index))
                            .locale(locale)
                            .format(amount)
                            .toString());
        }
    }
}
