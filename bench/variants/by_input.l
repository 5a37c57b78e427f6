"/*"	{
	int last = 0, byte;
	while ((byte = input()) > 0 && !(last == '*' && byte == '/')) last = byte;
}
\"	{
	int byte;
	while ((byte = input()) > 0 && byte != '"') if (byte == '\\') input();
	return 38;
}
