package io.cldr4j.thymeleaf;

/** The same in an engine that is no bean, where processors find the calls. */
class HandMadeRestrictedPlacesTest extends RestrictedPlacesTest {

    @Override
    Templates templates() {
        return Templates.handMade();
    }
}
