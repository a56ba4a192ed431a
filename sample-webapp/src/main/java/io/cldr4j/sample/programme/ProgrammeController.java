package io.cldr4j.sample.programme;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class ProgrammeController {

    private final Programme programme;

    ProgrammeController(Programme programme) {
        this.programme = programme;
    }

    @GetMapping("/")
    String programme(ZoneId visitorsZone, Model model) {
        // Friday night in Portugal is Saturday morning in Japan.
        Map<LocalDate, List<Show>> days = programme.shows().stream()
                .collect(groupingBy(show -> LocalDate.ofInstant(show.start(), visitorsZone), TreeMap::new, toList()));
        model.addAttribute("programme", programme);
        model.addAttribute("days", days);
        model.addAttribute("busRide", Duration.ofMinutes(70));
        return "programme";
    }
}
