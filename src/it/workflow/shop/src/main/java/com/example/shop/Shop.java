package com.example.shop;

import com.example.seats.Seats;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
@SpringBootApplication
class Shop {

    @GetMapping("/")
    String index(Model model) {
        model.addAttribute("seats", Seats.left(3));
        return "index";
    }
}
