package com.example;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.I18n;
import java.util.Locale;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

@SpringBootApplication
public class PlainApp {

    public static void main(String[] args) {
        try (ConfigurableApplicationContext context = SpringApplication.run(PlainApp.class, args)) {
            CldrFormatter formatter = context.getBean(CldrFormatter.class);
            System.out.println("known: " + context.getBean(Cldr.class).knownLocales());
            System.out.println("default: " + I18n.t("Hello {guest}!", "guest", "Kip") + " " + formatter.number(1234.5));
            I18n.withLocale(Locale.GERMAN, () -> System.out.println(
                    "German: " + I18n.t("Hello {guest}!", "guest", "Kip") + " " + formatter.number(1234.5)));
            System.out.println("French: " + context.getMessage("title", null, Locale.FRENCH));
        }
    }
}
