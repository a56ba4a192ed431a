package io.cldr4j;

import static io.cldr4j.testing.CatalogFiles.po;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class I18nTest {

    private static final Message FULL = I18n.message("Sold out");

    private Cldr cldr;

    @BeforeEach
    void build(@TempDir Path folder) {
        po(folder, "de", "Sold out", "Ausverkauft", "Saturday: {state}", "Samstag: {state}");
        cldr = Cldr.builder().catalogs(folder).build();
    }

    @AfterEach
    void reset() {
        I18n.uninstall(cldr);
        I18n.setLocale(null);
    }

    @Test
    void formatsTheSourceTextWithNoBackend() {
        assertThat(I18n.locale()).isEqualTo(Locale.ENGLISH);
        assertThat(I18n.withLocale(Locale.GERMAN, () -> I18n.t("{n, plural, one {# seat} other {# seats}}", "n", 1200)))
                .isEqualTo("1.200 seats");
    }

    @Test
    void translatesAConstantWhenItIsUsed() {
        I18n.install(cldr);

        assertThat(FULL).hasToString("Sold out");
        assertThat(I18n.withLocale(Locale.GERMAN, () -> FULL.t())).isEqualTo("Ausverkauft");
        assertThat(I18n.message("Hello {guest}")).hasToString("Hello {guest}");
    }

    @Test
    void translatesAConstantArgumentForTheSameReader() {
        assertThat(cldr.translator().withLocale(Locale.GERMAN).t("Saturday: {state}", "state", FULL))
                .isEqualTo("Samstag: Ausverkauft");
        assertThat(cldr.translator().withLocale(Locale.GERMAN).t(FULL)).isEqualTo("Ausverkauft");
        assertThat(cldr.formatter().withLocale(Locale.GERMAN).list(List.of(FULL, 1234)))
                .isEqualTo("Ausverkauft und 1.234");
    }

    @Test
    void restoresTheLocaleWhenTheCodeThrows() {
        I18n.setLocale(Locale.FRENCH);
        Runnable failing = () -> {
            I18n.setLocale(Locale.ITALIAN);
            throw new IllegalStateException();
        };

        assertThatIllegalStateException().isThrownBy(() -> I18n.withLocale(Locale.GERMAN, failing));
        assertThat(I18n.locale()).isEqualTo(Locale.FRENCH);
    }

    @Test
    void keepsTheLocaleToItsThread() {
        I18n.setLocale(Locale.GERMAN);

        assertThat(cldr.formatter().number(1234.5)).isEqualTo("1.234,5");
        assertThat(CompletableFuture.supplyAsync(
                                () -> cldr.formatter().number(1234.5), task -> new Thread(task).start())
                        .join())
                .isEqualTo("1,234.5");
    }

    @Test
    void goesBackToTheEarlierBackend() {
        Cldr french = Cldr.builder().defaultLocale("fr").build();
        I18n.install(cldr);
        I18n.install(french);
        assertThat(I18n.locale()).isEqualTo(Locale.FRENCH);

        I18n.uninstall(french);

        assertThat(I18n.withLocale(Locale.GERMAN, () -> I18n.t("Sold out"))).isEqualTo("Ausverkauft");
    }
}
