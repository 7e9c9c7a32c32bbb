// A method that needs the number's type applies the default.
let below = -3;
(2.pow(31), below.abs(), 6.25.sqrt())
