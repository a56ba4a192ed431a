package io.cldr4j.thymeleaf;

/** The same in an engine that is no bean, where processors find the calls. */
class HandMadeDirectCallsTest extends DirectCallsTest {

    @Override
    Templates templates() {
        return Templates.handMade();
    }
}
