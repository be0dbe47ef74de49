package accounts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import history.Recording;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccountTest {
    @Test
    void plainJavaCallsAnAddedMethod() {
        Account account = new Account();

        account.twice$deposit(4);

        assertEquals(8, account.balance());
        assertEquals(List.of("Account.deposit[4]", "Account.deposit[4]"), Recording.CALLS);
    }
}
