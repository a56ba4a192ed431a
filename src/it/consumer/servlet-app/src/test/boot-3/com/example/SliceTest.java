package com.example;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.context.annotation.Import;

@WebMvcTest
@Import(Accounts.class)
class SliceTest {

    @Test
    void hasTheStartersBeans(@Autowired MockMvc mvc) throws Exception {
        mvc.perform(get("/de/word")).andExpect(content().string("Warenkorb"));
    }
}
