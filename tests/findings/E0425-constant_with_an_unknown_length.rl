const fn squares<const N:usize>()->[u32;N]{let table=[0;N];table}const TABLE:[u32;Nope]=squares();
