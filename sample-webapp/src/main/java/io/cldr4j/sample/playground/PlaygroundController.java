package io.cldr4j.sample.playground;

import io.cldr4j.Translator;
import jakarta.validation.Valid;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class PlaygroundController {

    private static final String EXAMPLE = "{date, date, ::EEEE} · {n, number, ::compact-long} · "
            + "{n, plural, zero {zero} one {one} two {two} few {few} many {many} other {other}}";

    private final Comparison comparison;
    private final Translator translator;

    PlaygroundController(Comparison comparison, Translator translator) {
        this.comparison = comparison;
        this.translator = translator;
    }

    @GetMapping("/playground")
    String example(ZoneId zone, Model model) {
        PlaygroundForm form = new PlaygroundForm(EXAMPLE, new BigDecimal(1_234_561), LocalDate.now(zone));
        model.addAttribute("form", form);
        model.addAttribute("rows", comparison.of(form));
        return "playground";
    }

    @PostMapping("/playground")
    String compare(@Valid @ModelAttribute("form") PlaygroundForm form, BindingResult errors, Model model) {
        if (!errors.hasErrors()) {
            try {
                model.addAttribute("rows", comparison.of(form));
            } catch (IllegalArgumentException e) {
                String why = translator.t("This message cannot be shown: {reason}", "reason", e.getMessage());
                errors.rejectValue("message", "invalid", why);
            }
        }
        return "playground";
    }
}
