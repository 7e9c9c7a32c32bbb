fn main(){fn scale(self){}}
