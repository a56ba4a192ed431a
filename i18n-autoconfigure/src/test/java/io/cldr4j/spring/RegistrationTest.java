package io.cldr4j.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.io.ClassPathResource;

class RegistrationTest {

    @ParameterizedTest
    @CsvSource({
        "webmvc.test.autoconfigure.AutoConfigureWebMvc, .reactive.",
        "test.autoconfigure.web.servlet.AutoConfigureWebMvc, .reactive.",
        "webflux.test.autoconfigure.AutoConfigureWebFlux, .servlet.",
        "test.autoconfigure.web.reactive.AutoConfigureWebFlux, .servlet."
    })
    void eachTestSliceHasAllButActuatorAndTheOtherStack(String slice, String otherStack) throws IOException {
        assertThat(imports(slice))
                .hasSizeGreaterThan(5)
                .containsExactlyInAnyOrderElementsOf(imports("autoconfigure.AutoConfiguration").stream()
                        .filter(name -> !name.contains(otherStack) && !name.contains(".actuator."))
                        .toList());
    }

    private static List<String> imports(String name) throws IOException {
        return new ClassPathResource("META-INF/spring/org.springframework.boot." + name + ".imports")
                .getContentAsString(StandardCharsets.UTF_8)
                .lines()
                .toList();
    }
}
