package people;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PersonTest {
    private final Person person = Person.builder().id(1).name("Ada").build();

    @Test
    void aGeneratedSetterIsAdvised() {
        person.setName("  Grace ");

        assertEquals("Person(id=2, name=Grace)", person.namesake().id(2).build().toString());
    }

    @Test
    void aGeneratedSetterGetsItsAddedTwin() {
        person.raw$setName(" Grace");

        assertEquals(" Grace", person.getName());
    }

    @Test
    void anAspectCallsAMethodThatNeedsLombok() {
        assertEquals("Hello, Ada!", person.loud$greeting());
    }
}
