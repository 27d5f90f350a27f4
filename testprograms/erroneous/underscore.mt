let var my_name: Integer in my_name := 1
