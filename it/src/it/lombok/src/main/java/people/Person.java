package people;

import lombok.Builder;
import lombok.Data;

@Data
@Builder
public class Person {
    private final int id;
    private String name;

    // Without Lombok, neither this signature nor this body compiles.
    public PersonBuilder namesake() {
        return builder().name(getName());
    }

    public String greeting() {
        return "Hello, " + getName();
    }
}
